#const total=15.
idx(1..3).
val(1..9).
{ sq(R,C,V) : val(V) } = 1 :- idx(R), idx(C).
{ sq(R,C,V) : idx(R), idx(C) } = 1 :- val(V).
:- #sum { V : sq(R,C,V), idx(R) } != total.
:- #sum { V : sq(R,C,V), idx(C) } != total.
:- #sum { V : sq(I,I,V) } != total.
:- #sum { V : sq(I,4-I,V) } != total.
#show sq/3.
