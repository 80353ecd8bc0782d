#const n=11.
t(1..n).
load(M,C) :- M=0..2, C=0..2, M+C >= 1, M+C <= 2.
left(3,3,0).
1 { row(M,C,T) : load(M,C) } 1 :- t(T).
left(A-M,B-C,T) :- left(A,B,T-1), row(M,C,T), T\2 = 1.
left(A+M,B+C,T) :- left(A,B,T-1), row(M,C,T), T\2 = 0.
:- left(A,B,_), not A = 0..3.
:- left(A,B,_), not B = 0..3.
:- left(A,B,_), A > 0, B > A.
:- left(A,B,_), A < 3, B < A.
:- not left(0,0,n).
#show row/3.
