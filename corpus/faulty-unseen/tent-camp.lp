% Put a tent beside each tree.
% Tents never touch, not even diagonally.
cell(1..4,1..4).
tree(1,2;3,3;4,1).
adj(R,C,A,B) :- cell(R,C), cell(A,B), |R-A|+|C-B| = 1.
{ tent(R,C) : cell(R,C), not tree(R,C) } = 3.
:- tree(R,C), adj(R,C,A,B), not tent(A,B).
:- tent(R,C), tent(A,B), (R,C) < (A,B), |R-A| <= 1, |C-B| <= 1.

#show tent/2.
