candidate(c1;c2;c3;c4;c5;c6).
ward(c1,hill;c2,hill;c3,vale;c4,vale;c5,town;c6,town).
lawyer(c2;c5).
rivals(c1,c3).
rivals(c4,c6).
{ elected(C) } :- candidate(C).
:- candidate(C), #count { C : elected(C) } != 4.
represented(W) :- elected(C), ward(C,W).
:- ward(_,W), not represented(W).
:- rivals(A,B), elected(A), elected(B).
:- #count { C : elected(C), lawyer(C) } = 0.
#show elected/1.
