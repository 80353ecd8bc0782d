% Place three rooks on a 4x4 board, none attacking another.
row(1..4).
col(1..4).
hole(1,1). hole(2,3).
3 {rook(R,C) : row(R), col(C)} 3.
:- rook(R,C), hole(R,C).
% attacks
:- row(R), #count{C : rook(R,C)} != 1.
:- col(C), #count{R : rook(R,C)} != 1.
#show rook/2.
