n(1..4).
clue(1,1,1).
clue(1,2,2).
clue(2,3,3).
clue(3,4,4).
clue(4,1,3).
1 { x(R,C,V) : n(V) } 1 :- n(R), n(C).
1 { x(R,C,V) : n(C) } 1 :- n(R), n(V).
1 { x(R,C,V) : n(R) } 1 :- n(C), n(V).
:- x(R,C,V), x(S,D,V), R < S, (R-1)/2 = (S-1)/2, (C-1)/2 = (D-1)/2.
:- clue(R,C,V), not x(R,C,V).
#show x/3.
