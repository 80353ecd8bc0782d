#const last=7.
peg(a;b;c).
disk(1..3).
time(0..last-1).
on(D,a,0) :- disk(D).
1 { move(D,P,T) : disk(D), peg(P) } 1 :- time(T).
moving(D,T) :- move(D,_,T).
on(D,P,T) :- move(D,P,T).
on(D,P,T+1) :- on(D,P,T), time(T), not moving(D,T).
:- moving(D,T), on(D,P,T), on(E,P,T), E < D.
:- move(D,P,T), on(E,P,T), E <= D.
:- disk(D), not on(D,c,last).
#show move/3.
