% Pitch one tent beside each tree; tents never touch; rows have given totals.
cell(1..4,1..4).
tree(1,2). tree(2,4). tree(4,2).
rowsum(1,2). rowsum(2,0). rowsum(3,0). rowsum(4,1).
beside(R,C,S,D) :- cell(R,C), cell(S,D), |R-S|+|C-D| = 1.
1 { tied(R,C,S,D) : beside(R,C,S,D) } 1 :- tree(R,C).
tent(S,D) :- tied(_,_,S,D).
:- tent(R,C), tree(R,C).
:- tent(S,D), 2 { tied(R,C,S,D) }.
:- tent(R,C), tent(S,D), (R,C) != (S,D), |R-S| <= 1, |C-D| <= 1.
:- rowsum(R,N), cell(R,C), #count { C : tent(R,C) } != N.
#show tent/2.
