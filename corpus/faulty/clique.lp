% Find a clique of four in an undirected graph.
node(1..6).
edge(1,2). edge(1,3). edge(1,4). edge(2,3).
edge(2,4). edge(3,4). edge(4,5). edge(5,6).
adjacent(X,Y) :- edge(X,Y).
adjacent(Y,X) :- edge(Y,X).

{ pick(X) : node(X) } = 4.
:- pick(X), pick(Y), X != Y, not adjacent(X,Y).
#show pick/1.
