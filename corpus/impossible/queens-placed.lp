#const n=6.
preset(1,2).
preset(3,6).
blocked(5,3).
blocked(2,1).
{ q(R,1..n) } = 1 :- R = 1..n.
:- preset(R,C), not q(R,C).
:- blocked(R,C), q(R,C).
:- C = 1..n, 2 { q(R,C) }.
:- q(R,C), q(S,D), R < S, S-R = |C-D|.
#show q/2.
