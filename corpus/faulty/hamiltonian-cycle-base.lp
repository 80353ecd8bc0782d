% Hamiltonian cycle in a directed graph.
node(1..5).
arc(1,2). arc(2,3). arc(3,4). arc(4,5). arc(5,1). arc(2,4). arc(3,1).
start(1).
1 { go(X,Y) : arc(X,Y) } 1 :- node(X).
1 { go(X,Y) : arc(X,Y) } 1 :- node(Y).
reach(Y) :- reach(X), go(X,Y).
:- node(X), not reach(X).
#show go/2.
