% Split the vertices into two halves with at most two cut edges.
#const n=6.
vertex(1..n).
edge(1,2;2,3;1,3;3,4;4,5;5,6;4,6).
side(V,1..2) :- vertex(V).
cut(X,Y) :- edge(X,Y), side(X,A), side(Y,B), A != B.
:- #count { V : side(V,1) } != n/2.
:- #count { X,Y : cut(X,Y) } > 2.

#show side/2.
