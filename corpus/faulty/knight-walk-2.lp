% A knight visits six different squares of a 4x4 board.
#const last=6.
sq(1..4,1..4).
step(1..last).
jump(X,Y,A,B) :- sq(X,Y), sq(A,B), |(X-A)*(Y-B)| = 2.
1 {pos(T,X,Y) : sq(X,Y)} 1 :- step(T).
:- not pos(1,1,1).
legal(T) :- pos(T,X,Y), pos(T+1,A,B), jump(X,Y,A,B).
:- step(T), not legal(T).
:- pos(S,X,Y), pos(T,X,Y), S < T.
#show pos/3.
