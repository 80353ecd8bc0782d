n(1..4).
1 { put(R,C,V) : n(V) } 1 :- n(R), n(C).
box(R,C,(R-1)/2*2+(C-1)/2) :- n(R), n(C).
:- put(R,C,V), put(R,D,V), C != D.
:- put(R,C,V), put(S,C,V), R != S.
:- put(R,C,V), put(S,D,V), box(R,C,B), box(S,D,B).
