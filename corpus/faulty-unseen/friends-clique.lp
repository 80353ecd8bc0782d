% Find four people who all know each other.
person(al;bo;cy;di;ed;flo).
knows(al,bo;cy,al;al,di;bo,cy;di,bo;cy,di;ed,flo;di,ed).
friend(X,Y) :- knows(X,Y).
{ in(X) } :- person(X).
size(N) :- N = #count { X : in(X) }.
:- in(X), in(Y), X != Y, not friend(X,Y).
:- size(N), N < 4.

#show in/1.
