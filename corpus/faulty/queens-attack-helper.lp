% Six queens, none on a cell attacked by another.
num(1..6).
cell(X,Y) :- num(X), num(Y).
6 { dame(X,Y) : cell(X,Y) } 6.
hit(X,B) :- dame(X,Y), num(B).
hit(A,Y) :- dame(X,Y), num(A).
hit(A,B) :- dame(X,Y), cell(A,B), A != X, |A-X| = |B-Y|.
:- dame(X,Y), hit(X,Y).
#show dame/2.
