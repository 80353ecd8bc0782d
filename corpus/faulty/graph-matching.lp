% A matching with at least two edges
node(1..5).
edge(1,2). edge(2,3). edge(3,4). edge(4,5). edge(1,5).
{m(X,Y)} :- edge(X,Y).
touch(X,X,Y) :- m(X,Y).
touch(Y,X,Y) :- m(X,Y).
deg(V,N) :- node(V), N = #count{X,Y : touch(V,X,Y)}.
:- deg(V,N), N != 1.
:- #count{X,Y : m(X,Y)} < 2.
#show m/2.
