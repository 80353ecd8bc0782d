% Path through a grid with walls
cell(1..3,1..3).
wall(2,1). wall(2,2).
free(X,Y) :- cell(X,Y), not wall(X,Y).
neighbour(X,Y,A,B) :- free(X,Y), free(A,B), |X-A|+|Y-B| = 1.
{path(X,Y)} :- free(X,Y).
reach(1,1) :- path(1,1).
reach(A,B) :- reach(X,Y), neighbor(X,Y,A,B), path(A,B).
:- not reach(3,1).
:- path(X,Y), not reach(X,Y).
#show path/2.
