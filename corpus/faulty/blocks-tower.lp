#const n=3.
block(a;b;c).
loc(table).
loc(B) :- block(B).
time(1..n).
on(a,table,0).
on(b,table,0).
on(c,a,0).
{ move(B,L,T) : block(B), loc(L), B != L } = 1 :- time(T).
covered(L,T) :- on(_,L,T).
:- move(B,_,T), covered(B,T-1).
:- move(_,L,T), covered(L,T-1).
on(B,L,T) :- move(B,L,T).
on(B,L,T) :- on(B,L,T-1), time(T), not move(B,_,T).
:- not on(a,b,n).
:- not on(b,c,n).
#show move/3.
