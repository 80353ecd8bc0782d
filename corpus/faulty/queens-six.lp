#const n = 6.
row(1..n).
col(1..n).
{ q(R,C) } :- row(R), col(C).
:- not n { q(R,C) } n.
:- q(R,C), q(R,D), C != D.
:- q(R,C), q(S,C), R != S.
:- q(R,C), q(S,D), |R-S| == |C-D|.
#show q/2.
