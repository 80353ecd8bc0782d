% Put two guards so that every room is guarded or next to a guard.
room(1..6).
door(1,2;2,3;3,4;4,5;5,6).
adj(X,Y) :- door(X,Y).
adj(X,Y) :- door(Y,X).
{ guard(R) : room(R) } 2.
safe(R) :- adj(R,G), guard(G).
:- room(R), not safe(R).

#show guard/1.
