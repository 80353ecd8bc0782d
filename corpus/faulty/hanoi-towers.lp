% Towers of Hanoi, disk 1 is the smallest
disk(1..3). peg(a;b;c). step(1..7).
on(D,a,0) :- disk(D).
1 {move(D,P,T) : disk(D), peg(P)} 1 :- step(T).
moved(D,T) :- move(D,_,T).
on(D,P,T) :- move(D,P,T).
:- moved(D,T), on(D,P,T-1), on(E,P,T-1), E < D.
:- move(D,P,T), on(E,P,T-1), E <= D.
:- disk(D), not on(D,c,7).
#show move/3.
