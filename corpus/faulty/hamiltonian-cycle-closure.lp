% Hamiltonian cycle: every node must reach every node along chosen edges.
node(1..4).
edge(1,2). edge(2,3). edge(3,4). edge(4,1). edge(1,3). edge(4,2).
hc(X,Y) :- edge(X,Y).
:- node(X), 2 { hc(X,Y) : node(Y) }.
:- node(Y), 2 { hc(X,Y) : node(X) }.
path(X,Y) :- hc(X,Y).
path(X,Z) :- hc(X,Y), hc(Y,Z).
:- node(X), node(Y), not path(X,Y).
#show hc/2.
