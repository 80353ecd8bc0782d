% Tile a 3x4 board with dominoes.
row(1..3). col(1..4).
cell(R,C) :- row(R), col(C).
dir(h;v).
1 { domino(R,C,D) : dir(D) } 1 :- cell(R,C).
covers(d(R,C),R,C) :- domino(R,C,_).
covers(d(R,C),R,C+1) :- domino(R,C,h).
covers(d(R,C),R+1,C) :- domino(R,C,v).
:- covers(_,R,C), not cell(R,C).
:- cell(R,C), #count { D : covers(D,R,C) } != 1.
#show domino/3.
