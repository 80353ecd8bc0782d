% Find a Hamiltonian cycle in a directed graph.
node(1..5).
edge(1,2;2,3;3,4;4,5;5,1;2,4;3,1;4,3;3,5).
start(1).
{ in(X,Y) : edge(X,Y) } = 1 :- node(X).
{ in(X,Y) : edge(X,Y) } = 1 :- node(Y).
reach(Y) :- reach(X), in(X,Y).
:- node(X), not reach(X).

#show in/2.
