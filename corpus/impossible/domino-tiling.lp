% Tile a board that has holes with dominoes.
square(1..4,1..4).
hole(1,1).
hole(4,4).
free((X,Y)) :- square(X,Y), not hole(X,Y).
spot((X,Y),(X+1,Y)) :- free((X,Y)), free((X+1,Y)).
spot((X,Y),(X,Y+1)) :- free((X,Y)), free((X,Y+1)).
{ domino(A,B) } :- spot(A,B).
:- free(C), #count { B : domino(C,B) ; A : domino(A,C) } != 1.

#show domino/2.
