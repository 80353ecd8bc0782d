% Dominating set of size at most 2
vertex(1..6).
edge(1,2). edge(1,3). edge(3,4). edge(4,5). edge(2,6). edge(1,6).
edge(2,3). edge(5,7). vertex(7).
adj(X,Y) :- edge(X,Y).
adj(X,Y) :- edge(Y,X).
{dom(X) : vertex(X)} 2.
ok(X) :- dom(Y), adj(X,Y).
:- vertex(X), not ok(X).
#show dom/1.
