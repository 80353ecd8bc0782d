% Find a cheapest spanning tree.
#const n=5.
node(1..n).
edge(1,2,3). edge(1,3,1). edge(2,3,2). edge(2,4,5). edge(3,5,4). edge(4,5,1).
{ tree(X,Y) : edge(X,Y,_) } = n.
conn(0).
conn(Y) :- conn(X), tree(X,Y).
conn(X) :- conn(Y), tree(X,Y).
:- node(X), not conn(X).
#minimize { W,X,Y : tree(X,Y), edge(X,Y,W) }.
#show tree/2.
