% Clique with k nodes in an undirected graph.
#const k=4.
node(1..6).
edge(1,2). edge(1,3). edge(1,5). edge(2,3). edge(2,5). edge(3,5). edge(4,5). edge(4,6).
conn(X,Y) :- edge(X,Y).
cl(X) :- node(X), not ncl(X).
ncl(X) :- node(X), not cl(X).
notok :- cl(X), cl(Y), X != Y, not conn(X,Y).
:- notok.
:- #count { X : cl(X) } != k.
#show cl/1.
