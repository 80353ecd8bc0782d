% Three ferries leave at 8, 9 and 10. The Gull goes either to Skye or at 8, not both.
% The Tern leaves at 8. The Mull boat leaves at 10.
ferry(gull;tern;swan).
port(skye;mull;iona).
hour(8..10).
1 { to(F,P) : port(P) } 1 :- ferry(F).
1 { at(F,H) : hour(H) } 1 :- ferry(F).
:- to(F,P), to(G,P), F < G.
:- at(F,H), at(G,H), F < G.
:- not to(gull,skye).
:- not at(gull,8).
:- not at(tern,8).
:- to(F,mull), not at(F,10).

#show to/2.
#show at/2.
