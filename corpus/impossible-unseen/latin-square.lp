% Complete a Latin square.
n(1..4).
given(1,1,1).
given(1,2,2).
given(2,3,3).
given(3,3,4).
given(4,1,3).
{ x(R,C,V) : n(V) } = 1 :- n(R), n(C).
:- given(R,C,V), not x(R,C,V).
:- n(R), n(V), not x(R,_,V).
:- n(C), n(V), not x(_,C,V).

#show x/3.
