% Place n queens that do not attack each other.
#const n=6.
row(1..n).
col(1..n).
1 { queen(R,C) : col(C) } 1 :- row(R).
:- queen(R1,C), queen(R2,C), R1 != R2.
% diagonals
:- queen(R1,C1), queen(R2,C2), R1-C1 == R2-C2.
:- queen(R1,C1), queen(R2,C2), R1+C1 == R2+C2.
#show queen/2.
