room(1..6).
door(1,2;2,3;3,4;4,5;5,6;2,5).
near(X,Y) :- door(X,Y).
near(X,Y) :- door(Y,X).
{ guard(R) : room(R) } 2.
watched(R) :- guard(R).
watched(r) :- guard(G), near(G,R).
:- room(R), not watched(R).
#show guard/1.
