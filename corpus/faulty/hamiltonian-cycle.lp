% Find a cycle that visits each node once.
node(1..5).
edge(1,2). edge(2,3). edge(3,4). edge(4,5). edge(5,1). edge(2,4). edge(3,1).
start(1).
{ in(X,Y) } :- edge(X,Y).
:- in(X,Y), in(X,Z), Y != Z.
:- in(X,Y), in(Z,Y), X != Z.
reached(Y) :- reached(X), in(X,Y).
:- node(X), not reached(X).
#show in/2.
