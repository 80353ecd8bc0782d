% Towers of Hanoi with two discs; disc 1 is the smaller.
disc(1..2).
peg(a;b;c).
time(1..3).
on(D,a,0) :- disc(D).
1 { move(D,P,T) : disc(D), peg(P) } 1 :- time(T).
on(D,P,T) :- move(D,P,T).
on(D,P,T) :- on(D,P,T-1), time(T), not move(D,_,T).
:- move(D,_,T), on(D,P,T-1), on(E,P,T-1), E <= D.
:- move(D,P,T), on(E,P,T-1), E < D.
:- disc(D), not on(D,c,3).

#show move/3.
