% Shade cells to match the row and column totals.
row(1,3).
row(2,3).
row(3,0).
col(1,3).
col(2,2).
col(3,1).
{ shade(R,C) } :- row(R,_), col(C,_).
:- row(R,N), #count { C : shade(R,C) } != N.
:- col(C,N), #count { R : shade(R,C) } != N.

#show shade/2.
