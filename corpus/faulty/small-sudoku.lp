num(1..4).
given(1,1,1;2,3,1;3,2,4;4,4,2).
cell(R,C,V) :- given(R,C,V).
1 { cell(R,C,V) : num(V) } 1 :- num(R), num(C).
box(R,C,(R-1)/2*2+(C-1)/2) :- num(R), num(C).
:- cell(R,C1,V), cell(R,C2,V).
:- cell(R1,C,V), cell(R2,C,V).
:- num(V), box(_,_,B), 2 { cell(R,C,V) : box(R,C,B) }.
#show cell/3.
