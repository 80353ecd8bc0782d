block(a; b).
place(a; b; table).
time(0..2).
on(a,b,0).
on(b,table,0).
{ move(B,P,T) : block(B), place(P), B != P } 1 :- time(T), T > 0.
moved(B,T) :- move(B,_,T).
on(B,P,T) :- move(B,P,T).
on(B,P,T) :- on(B,P,T), time(T), not moved(B,T).
:- move(B,_,T), on(_,B,T-1).
:- not on(b,a,2).
:- not on(a,table,2).
