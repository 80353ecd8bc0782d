% Choose a spanning tree of an undirected graph.
#const n=5.
node(1..n).
edge(1,2;1,3;2,3;3,4;4,5;2,5).
{ tree(X,Y) } :- edge(X,Y).
link(X,Y) :- tree(X,Y).
link(Y,X) :- tree(X,Y).
seen(1).
seen(Y) :- seen(X), link(X,Y).
:- node(X), not seen(X).
:- #count { X,Y : link(X,Y) } != n-1.

#show tree/2.
