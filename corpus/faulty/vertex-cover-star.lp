% Find a vertex cover with at most k vertices.
#const k=2.
node(1..6).
edge(1,2). edge(1,3). edge(1,4). edge(4,5). edge(4,6).
in(X) :- node(X), not out(X).
out(X) :- node(X), not in(X).
:- edge(X,Y), not in(X).
:- edge(X,Y), not in(Y).
:- k+1 { in(X) : node(X) }.
#show in/1.
