#const n = 6.
row(1..n).
1 { queen(R,C) : row(C) } 1 :- row(R).
:- queen(R,C), queen(S,C).
:- queen(R,C), queen(S,D), R < S, |R-S| = |C-D|.
