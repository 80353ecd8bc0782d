% Fill a Latin square that obeys the inequality signs.
index(1..4).
given(1,1,2). given(3,3,1).
less((1,1),(1,2)). less((1,2),(2,2)). less((2,2),(2,3)).
{ num((R,C),V) : index(V) } = 1 :- index(R), index(C).
:- index(R), index(V), not num((R,_),V).
:- index(C), index(V), not num((_,C),V).
:- given(R,C,V), not num((R,C),V).
:- less(A,B), num(A,V), num(B,W), V >= W.
#show num/2.
