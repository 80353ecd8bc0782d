crate(c1,6).
crate(c2,6).
crate(c3,5).
crate(c4,2).
truck(t1,10).
truck(t2,10).
{ on(C,T) } :- crate(C,_), truck(T,_).
shipped(C) :- on(C,_).
:- crate(C,_), not shipped(C).
:- on(C,T), on(C,U), T != U.
overloaded(T) :- truck(T,M), M < #sum { W,C : on(C,T), crate(C,W) }.
:- overloaded(T).
