% Three guests have rooms 10, 20 and 30 and different breakfasts.
guest(quin;rosa;sam).
room(10;20;30).
meal(eggs;toast;fruit).
1 { stays(G,R) : room(R) } 1 :- guest(G).
1 { eats(G,M) : meal(M) } 1 :- guest(G).
:- stays(G,R), stays(H,R), G != H.
:- eats(G,M), eats(H,M), G != H.
% Rosa has the room after Quin's.
:- stays(quin,R), not stays(rosa,R+1).
% The egg eater has the room before Quin's.
:- eats(G,eggs), stays(quin,R), not stays(G,R-1).
#show stays/2.
#show eats/2.
