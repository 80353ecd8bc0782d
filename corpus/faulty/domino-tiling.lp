% Tile a 2x4 board with dominoes.
cell(1..2,1..4).
hor(X,Y) :- cell(X,Y), cell(X,Y+1).
ver(X,Y) :- cell(X,Y), cell(X+1,Y).
covers(h(X,Y),X,Y..Y+1) :- hor(X,Y).
covers(v(X,Y),X..X+1,Y) :- ver(X,Y).
:- covers(A,X,Y), covers(B,X,Y), A != B.
:- cell(X,Y), not covers(_,X,Y).
#show hor/2.
#show ver/2.
