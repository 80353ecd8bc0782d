% Complete a four by four sudoku.
n(1..4).
given(1,1,1). given(1,2,2). given(4,3,4). given(2,3,1). given(4,4,2). given(3,1,3).
box(R,C,(R-1)/2*2+(C-1)/2) :- n(R), n(C).
value(R,C,V) :- given(R,C,V).
1 { value(R,C,V) : n(V) } 1 :- n(R), n(C).
:- value(R,C,V), value(R,D,V), C < D.
:- value(R,C,V), value(S,C,V), R < S.
:- box(_,_,B), n(V), 2 { value(R,C,V) : box(R,C,B) }.
#show value/3.
