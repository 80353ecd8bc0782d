% Complete a placement of non-attacking queens.
row(1..6).
col(1..6).
placed(1,1).
placed(2,4).
queen(R,C) :- placed(R,C).
{ queen(R,C) : col(C) } = 1 :- row(R).
:- queen(R,C), queen(S,C), R < S.
:- queen(R,C), queen(S,D), R < S, S-R = |C-D|.
#show queen/2.
