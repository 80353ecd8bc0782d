% Give neighbouring masts channels at least two apart.
mast(1..4).
near(1,2;2,3;1,3;3,4).
channel(1..k).
banned(4,1).
1 { uses(M,C) : channel(C) } 1 :- mast(M).
:- near(A,B), uses(A,C), uses(B,D), |C-D| < 2.
:- uses(M,C), banned(M,C).

#show uses/2.
