% Locate the mines; a clue counts the mines in the eight cells around it.
cell(1..3,1..4).
clue(1,1,1). clue(2,2,3). clue(3,1,2).
clue(1,4,0). clue(1,2,1). clue(3,4,1).
around(R,C,S,D) :- cell(R,C), cell(S,D), |R-S|+|C-D| = 1.

{ mine(R,C) } :- cell(R,C).
:- mine(R,C), clue(R,C,_).
:- clue(R,C,N), #count { S,D : mine(S,D), around(R,C,S,D) } != N.
#show mine/2.
