% Walk through a maze from corner to corner.
cell(1..3,1..3).
wall(2,2;1,3).
time(1..4).
dir(0,1;1,0;0,-1;-1,0).
pos(1,1,0).
1 { go(A,B,T) : dir(A,B) } 1 :- time(T).
pos(X+A,Y+B,T) :- pos(X,Y,T-1), go(A,B,T).
:- pos(X,Y,_), not cells(X,Y).
:- pos(X,Y,_), wall(X,Y).
:- not pos(3,3,4).

#show go/3.
