% Minesweeper: each clue counts the mines in the eight cells around it.
row(1..3).
col(1..3).
clue(1,1,3).
clue(3,3,1).
cell(R,C) :- row(R), col(C).
{ mine(R,C) } :- cell(R,C), not clue(R,C,_).
near(R,C,A,B) :- cell(R,C), cell(A,B), |R-A|+|C-B| = 1.
:- clue(R,C,N), #count { A,B : mine(A,B), near(R,C,A,B) } != N.

#show mine/2.
