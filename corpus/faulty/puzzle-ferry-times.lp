% Four ferries leave for different islands; times are minutes after midnight.
ferry("Gull";"Tern";"Puffin";"Skua").
island("Arra";"Bute";"Coll";"Eigg").
time(480;540;600;660).
1 { goes(F,I) : island(I) } 1 :- ferry(F).
1 { leaves(F,T) : time(T) } 1 :- ferry(F).
:- goes(F,I), goes(G,I), F != G.
:- leaves(F,T), leaves(G,T), F != G.
% The Gull leaves two hours after the ferry to Coll.
:- leaves("Gull",T1), goes(F,"Coll"), leaves(F,T2), T1 != T2 + 2.
% The Tern leaves one hour before the Skua.
:- leaves("Tern",T1), leaves("Skua",T2), T1 != T2 - 1.
% The Puffin leaves first and the Skua sails to Bute.
:- not leaves("Puffin",480).
:- not goes("Skua","Bute").
% The Gull leaves last.
:- leaves("Gull",T), T < 660.
#show goes/2.
#show leaves/2.
