% Write 1 to 9 in a grid so that consecutive numbers are side by side.
cell(1..3,1..3).
num(1..9).
hint(1,1,1;2,2,5;3,3,9).
1 { put(R,C,N) : cell(R,C) } 1 :- num(N).
:- put(R,C,N), put(R,C,M), N < M.
:- hint(R,C,N), not put(R,C,N).
linked(N) :- put(R,C,N), put(A,B,N+1), |R-A|+|C-B| = 1.
:- num(N), not linked(N).

#show put/3.
