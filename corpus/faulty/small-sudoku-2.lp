% Complete a 4x4 sudoku.
n(1..4).
given(1,1,1). given(2,3,1). given(3,2,3). given(4,4,3).
box(R,C,(R/2)*2+C/2) :- n(R), n(C).
1 { val(R,C,V) : n(V) } 1 :- n(R), n(C).
val(R,C,V) :- given(R,C,V).
:- n(R), n(V), not val(R,_,V).
:- n(C), n(V), not val(_,C,V).
has(B,V) :- val(R,C,V), box(R,C,B).
:- box(_,_,B), n(V), not has(B,V).
#show val/3.
