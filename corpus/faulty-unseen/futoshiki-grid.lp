% Futoshiki: a Latin square with less-than signs. Row 1 starts 1, 2, and cell (2,1) is below cell (2,2).
n(1..3).
given(1,1,1).
given(1,2,2).
less(1,2,1,3).
less(2,1,2,2).
less(3,2,3,3).
less(2,3,2,1).
{ v(R,C,N) : n(N) } = 1 :- n(R), n(C).
:- given(R,C,N), not v(R,C,N).
:- v(R,C,N), v(R,D,N), C < D.
:- v(R,C,N), v(S,C,N), R < S.
:- less(R,C,S,D), v(R,C,A), v(S,D,B), A < B.

#show v/3.
