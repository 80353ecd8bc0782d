#const last=7.
peg(a;b;c).
disk(1..3).
step(1..last).
on(D,a,0) :- disk(D).
goal(D,c) :- disk(D).
1 { move(D,P,T) : disk(D), peg(P) } 1 :- step(T).
moved(D,T) :- move(D,_,T).
on(D,P,T) :- move(D,P,T).
on(D,P,T) :- on(D,P,T-1), step(T), not moved(D,T).
:- moved(D,T), on(D,P,T-1), on(E,P,T-1), E < D.
:- move(D,P,T), on(E,P,T-1), E <= D.
:- goal(D,P), step(T), not on(D,P,T).
#show move/3.
