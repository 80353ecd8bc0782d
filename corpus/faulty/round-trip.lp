% Find a Hamiltonian cycle from node 1.
node(1..5). start(1).
arc(1,2). arc(2,3). arc(3,4). arc(4,5). arc(5,1). arc(2,4). arc(3,1). arc(5,3).
{ in(X,Y) } :- arc(X,Y).
:- in(X,Y), in(X,Z), Y != Z.
:- in(X,Z), in(Y,Z), X != Y.
reached(Y) :- reached(X), in(X,Y).

:- node(X), not reached(X).
#show in/2.
