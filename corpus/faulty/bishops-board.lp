#const n=4.
#const k=5.
row(1..n).
col(1..n).
k { bishop(R,C) : row(R), col(C) } k.
up(R+C) :- row(R), col(C).
down(R-C) :- row(R), col(C).
:- up(D), not 1 { bishop(R,C) : R+C = D, row(R), col(C) } 1.
:- down(D), not 1 { bishop(R,C) : R-C = D, row(R), col(C) } 1.
#show bishop/2.
