% 4x4 sudoku
n(1..4).
s(1,1,1). s(1,2,2). s(2,1,3). s(2,2,4). s(3,3,4). s(3,2,1).
1{s(R,C,V):n(V)}1 :- n(R),n(C).
:- s(R,C,V),s(R,D,V),C!=D.
:- s(R,C,V),s(Q,C,V),R!=Q.
band(I,I/2) :- n(I).
box(R,C,A*2+B) :- band(R,A),band(C,B).
:- s(R,C,V),s(Q,D,V),box(R,C,B),box(Q,D,B),(R,C)!=(Q,D).
#show s/3.
