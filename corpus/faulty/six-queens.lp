% n queens
#const n=6.
row(1..n).
col(1..n).
{queen(R,C)} :- row(R), col(C).
:- not n {queen(R,C)} n.
:- queen(R,C1), queen(R,C2).
:- queen(R1,C), queen(R2,C).
:- queen(R1,C1), queen(R2,C2), |R1-R2|==|C1-C2|.
#show queen/2.
