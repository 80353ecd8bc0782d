#const w=4.
field(1..w,1..w).
hint(1,1,1).
hint(2,3,4).
hint(4,1,0).
hint(4,4,2).
open(X,Y) :- hint(X,Y,_).
{ mine(X,Y) } :- field(X,Y), not open(X,Y).
around(X,Y,X+DX,Y+DY) :- field(X,Y), DX = -1..1, DY = -1..1, field(X+DX,Y+DY).
:- hint(X,Y,N), #count { A : mine(A,B), around(X,Y,A,B) } != N.
:- not 5 { mine(X,Y) } 5.
#show mine/2.
