% Binary puzzle: each line has two ones and two zeros, never three equal in a row.
i(1..4).
bit(0;1).
given(1,1,0;1,2,0;2,1,0).
1 { b(R,C,V) : bit(V) } 1 :- i(R), i(C).
b(R,C,V) :- given(R,C,V).
:- b(R,C,V), b(R,C+1,V), b(R,C+1,V).
:- b(R,C,V), b(R+1,C,V), b(R+2,C,V).
:- i(R), not 2 { b(R,C,1) } 2.
:- i(C), not 2 { b(R,C,1) } 2.

#show b/3.
