% Dominating set with at most 2 vertices.
node(1..6).
edge(1,2). edge(2,3). edge(3,4). edge(4,5). edge(5,6).
{ dom(X) : node(X) } 2.
reached(Y) :- dom(X), edge(X,Y).
reached(Y) :- dom(X), edge(Y,X).
:- node(X), not reached(X).
#show dom/1.
