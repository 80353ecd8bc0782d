% Solve a 4 by 4 sudoku.
n(1..4).
given(1,1,1;2,3,1;3,2,3;4,4,3).
1 { s(R,C,V) : n(V) } 1 :- n(R), n(C).
s(R,C,V) :- given(R,C,V).
box(R,C,R/2*2+C/2) :- n(R), n(C).
:- s(R,C,V), s(R,D,V), C < D.
:- s(R,C,V), s(Q,C,V), R < Q.
:- box(_,_,B), n(V), not 1 { s(R,C,V) : box(R,C,B) } 1.

#show s/3.
