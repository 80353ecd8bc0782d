% Independent set with at least k nodes
node(1..6).
edge(1,2). edge(2,3). edge(3,4).
edge(4,5). edge(5,6). edge(6,1).
in(X) :- node(X), not out(X).
out(X) :- node(X), not in(X).
:- in(X), in(Y), edge(X,Y).
size(N) :- N = #count{X : in(X)}.
:- size(N), N < k.
#show in/1.
