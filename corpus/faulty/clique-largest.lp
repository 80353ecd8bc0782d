% Largest clique, with at least two vertices; each edge is listed once.
vtx(1..5).
edge(1,2). edge(2,3). edge(1,3). edge(3,4). edge(4,5).
2 { member(X) : vtx(X) }.
pair(X,Y) :- member(X), member(Y), X < Y.
:- pair(X,Y), not edge(X,Y).
:- pair(X,Y), not edge(Y,X).
#maximize { 1,X : member(X) }.
#show member/1.
