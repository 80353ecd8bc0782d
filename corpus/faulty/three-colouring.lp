% 3-colouring of a graph
node(1..5).
edge(1,2). edge(2,3). edge(3,1). edge(3,4). edge(4,5).
red(X) :- node(X).
green(X) :- node(X).
blue(X) :- node(X).

:- edge(X,Y), red(X), red(Y).
:- edge(X,Y), green(X), green(Y).
:- edge(X,Y), blue(X), blue(Y).
