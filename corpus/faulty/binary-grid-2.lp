% Fill a 4x4 grid with bits: two ones per line, never three equal bits in a row.
i(1..4). bit(0;1).
given(1,1,1). given(1,2,1). given(3,3,0).
1 { g(R,C,B) : bit(B) } 1 :- i(R), i(C).
:- given(R,C,B), not g(R,C,B).
:- g(R,C,B), g(R,C+1,B), g(R,C+1,B).
:- g(R,C,B), g(R+1,C,B), g(R+2,C,B).
:- i(R), #count { C : g(R,C,1) } != 2.
:- i(C), #count { R : g(R,C,1) } != 2.
#show g/3.
