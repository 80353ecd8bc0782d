% Reconstruct a black and white picture from its row and column sums.
row_sum(1,3). row_sum(2,2). row_sum(3,1).
col_sum(1,3). col_sum(2,3). col_sum(3,0).
pixel(R,C) :- row_sum(R,_), col_sum(C,_).
black(R,C) :- pixel(R,C), not -black(R,C).
-black(R,C) :- pixel(R,C), not black(R,C).
:- row_sum(R,N), #count { C : black(R,C) } != N.
:- col_sum(C,N), #count { R : black(R,C) } != N.

#show black/2.
