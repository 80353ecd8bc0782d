#const h=6.
t(0..h).
cell(1..4,1..3).
wall(2,1).
wall(2,2).
wall(4,2).
dir(up,0,1;down,0,-1;left,-1,0;right,1,0).
pos(1,1,0).
1{do(D,T):dir(D,_,_)}1 :- t(T), T<h.
pos(X+A,Y+B,T+1) :- pos(X,Y,T), do(D,T), dir(D,A,B).
:- pos(X,Y,T), wall(X,Y).
:- pos(X,Y,T), not cell(X,Y,T).
:- not pos(3,1).
#show do/2.
