vertex(1..5).
edge(1,2;1,3;2,3;2,4;3,5;4,5).
{ tree(X,Y) : edge(X,Y) } = 4.
arc(X,Y) :- tree(X,Y).
arc(Y,X) :- tree(X,Y).
path(X,Y) :- arc(X,Y).
path(X,Z) :- path(X,Y), arc(Y,Z).
:- vertex(X), vertex(Y), X < Y, not path(X,Y).
:- path(X,X).
#show tree/2.
