% Move three discs from peg a to peg c; disc 1 is the smallest.
#const h=7.
disc(1..3). peg(a;b;c). time(0..h).
on(D,a,0) :- disc(D).
1 { move(D,P,T) : disc(D), peg(P) } 1 :- time(T), T > 0.
on(D,P,T) :- move(D,P,T).
on(D,P,T) :- on(D,P,T-1), time(T), not move(D,_,T).
:- move(D,_,T), on(D,P,T-1), on(E,P,T-1), E < D.
:- move(D,P,T), on(E,P,T-1), E < D.
goal(T) :- time(T), on(D,c,T) : disc(D).
:- time(T), not goal(T).
#show move/3.
