% Move the tower to the goal peg; larger numbers are larger discs.
peg(a;b;c). disc(1..3).
source(a). goal(c).
moves(6).
step(1..M) :- moves(M).
on(D,P,0) :- disc(D), source(P).
{ move(D,P,T) : disc(D), peg(P) } 1 :- step(T).
on(D,P,T) :- move(D,P,T).
on(D,P,T) :- on(D,P,T-1), step(T), not move(D,_,T).
:- move(D,_,T), on(D,P,T-1), on(E,P,T-1), E < D.
:- move(D,P,T), on(E,P,T-1), E <= D.
:- disc(D), goal(P), moves(M), not on(D,P,M).
#show move/3.
