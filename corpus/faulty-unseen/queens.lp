% Place six queens that do not attack each other.
#const n=6.
row(1..n).
col(1..n).
{ q(R,C) : row(R), col(C) } = n.
:- q(R,C1), q(R,C2).
:- q(R1,C), q(R2,C).
:- q(R1,C1), q(R2,C2), R1 < R2, R2-R1 = |C2-C1|.

#show q/2.
