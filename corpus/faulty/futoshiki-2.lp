% Fill a 4x4 Latin square that respects the inequality signs.
#const n=4.
pos(1..n).
value(1..n-1).
less(1,1,1,2). less(2,2,3,2). less(4,3,4,4).
1 { x(R,C,V) : value(V) } 1 :- pos(R), pos(C).
:- x(R,C,V), x(R,D,V), C != D.
:- x(R,C,V), x(S,C,V), R != S.
:- less(R,C,S,D), x(R,C,V), x(S,D,W), V >= W.
x(3,3,2).
#show x/3.
