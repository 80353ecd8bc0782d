% n queens on an n by n board, one in each row.
#const n=4.
r(0..n).
c(1..n).
queen(X,Y) :- r(X), c(Y), not free(X,Y).
free(X,Y) :- r(X), c(Y), not queen(X,Y).
hasq(X) :- queen(X,Y).
:- r(X), not hasq(X).
:- queen(X,Y), queen(X,Z), Y < Z.
:- queen(X,Y), queen(Z,Y), X < Z.
:- queen(X,Y), queen(A,B), X < A, A-X = |B-Y|.
#show queen/2.
