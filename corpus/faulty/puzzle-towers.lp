idx(1..4).
less(1,1,1,2).
less(2,3,2,2).
less(4,4,3,4).
fixed(1,4,1).
{ val(R,C,V) : idx(V) } = 1 :- idx(R), idx(C).
C1 != C2 :- val(R,C1,V), val(R,C2,V).
R1 != R2 :- val(R1,C,V), val(R2,C,V).
A < B :- less(R1,C1,R2,C2), val(R1,C1,A), val(R2,C2,B).
V = W :- fixed(R,C,V), val(R,C,W).
#show val/3.
