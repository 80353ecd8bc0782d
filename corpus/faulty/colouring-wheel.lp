% Colouring of a wheel with three colours, the hub being red.
node(0..4).
edge(0,1..4). edge(1,2). edge(2,3). edge(3,4). edge(4,1).
col(N,r) | col(N,g) | col(N,b) :- node(N).
hub(0).
:- hub(N), not col(N,r).
same(X,Y) :- col(X,_), col(Y,_), X != Y.
wrong :- edge(X,Y), same(X,Y).
:- wrong.
#show col/2.
