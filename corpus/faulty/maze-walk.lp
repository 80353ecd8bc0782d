#const len=6.
cell(1..4,1..4).
wall(2,1;2,2;3,4;4,2).
dir(0,1;1,0;0,-1;-1,0).
time(1..len-1).
pos(1,1,0).
1 { go(DX,DY,T) : dir(DX,DY) } 1 :- time(T).
pos(X+DX,Y+DY,T) :- pos(X,Y,T-1), go(DX,DY,T).
:- pos(X,Y,T), not cell(X,Y).
:- pos(X,Y,T), wall(X,Y).
:- not pos(4,4,len).
#show go/3.
