% A robot walks from cell 1 to cell 4.
#const h=4.
cell(1..4).
step(0..h-1).
dir(-1;1).
at(1,0).
{move(D,T) : dir(D)} 1 :- step(T).
at(X+D,T+1) :- at(X,T), move(D,T).
at(X,T+1) :- at(X,T), step(T).
:- at(X,T), not cell(X).
:- at(X,T), at(Y,T), X != Y.
:- not at(4,h).
#show move/2.
