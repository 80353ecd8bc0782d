#const n=3.
#const s=15.
idx(1..n).
val(1..n*n).
1 { sq(R,C,V) : val(V) } 1 :- idx(R), idx(C).
1 { sq(R,C,V) : idx(R), idx(C) } 1 :- val(V).
:- #sum { V : sq(R,C,V), idx(R) } != s.
:- #sum { V : sq(R,C,V), idx(C) } != s.
:- #sum { V : sq(I,I,V) } != s.
:- #sum { V : sq(I,n+1-I,V) } != s.
#show sq/3.
