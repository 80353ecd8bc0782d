% At most two routers so that every room has one or is adjacent to one.
room(1..7).
door(1,2). door(1,3). door(1,4). door(4,5). door(5,6). door(5,7).
adj(X,Y) :- door(X,Y).
adj(Y,X) :- door(X,Y).
router(R) | empty(R) :- room(R).
signal(R) :- router(R).
signal(R) :- adj(R,S), router(S).
:- room(R), not signal(R).
:- router(A), router(B), router(C), A != B, B != C.
#show router/1.
