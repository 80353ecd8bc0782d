van(v1;v2;v3).
parcel(p1;p2;p3;p4;p5).
driver(jo;kit;liv;moe).
fragile(p2).
heavy(p4).
1 { loaded(P,V) : van(V) } 1 :- parcel(P).
:- van(V), not 2 { loaded(P,V) : parcel(P) } 2.
{ drives(D,V) : van(V) } = 1 :- driver(D).
used(V) :- loaded(_,V).
:- used(V), not drives(_,V).
:- drives(D,V), drives(E,V), D < E.
:- fragile(P), heavy(Q), loaded(P,V), loaded(Q,V).
#show loaded/2.
#show drives/2.
