num(1..4).
given(1,1,1).
given(2,3,1).
given(3,2,4).
given(4,4,3).
box(R,C,(R-1)/2*2+(C-1)/2) :- num(R), num(C).
1{cell(R,C,V):num(V)}1 :- num(R), num(C).
cell(R,C,V) :- given(R,C,V).
:- cell(R,C1,V), cell(R,C2,V).
:- cell(R1,C,V), cell(R2,C,V).
:- cell(R1,C1,V), cell(R2,C2,V), box(R1,C1,B), box(R2,C2,B).
#show cell/3.
