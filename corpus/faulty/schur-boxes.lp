% Put 1..8 in three boxes so that no box has x, y and x+y.
#const n=8.
number(1..n).
box(1..3).

1 {in(X,B)} 1 :- number(X), box(B).

% sum-free
:- in(X,B), in(Y,B), in(X+Y,B).
#show in/2.
