n(1..3).
1 { cell(R,C,V) : n(R), n(C), n(V) } 1.
:- cell(R,C,V), cell(R,D,V), C != D.
:- cell(R,C,V), cell(S,C,V), R != S.
:- n(R), n(C), not cell(R,C,_).
