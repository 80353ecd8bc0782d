% Extend the placed queens to a full solution.
size(6).
placed(1,2).
placed(2,5).
line(1..N) :- size(N).
{ queen(R,C) : line(C) } = 1 :- line(R).
:- placed(R,C), not queen(R,C).
:- queen(R,C), queen(S,C), R < S.
:- queen(R,C), queen(S,D), R < S, S-R = |C-D|.

#show queen/2.
