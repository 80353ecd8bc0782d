% Complete a 4x4 Latin square.
num(1..4).
given(1,1,2). given(2,3,4). given(4,4,1).

1 {sq(X,Y,N) : num(X), num(Y), num(N)} 1.
:- given(X,Y,N), not sq(X,Y,N).
% rows
:- sq(X,Y1,N), sq(X,Y2,N), Y1 < Y2.
% columns
:- sq(X1,Y,N), sq(X2,Y,N), X1 < X2.
