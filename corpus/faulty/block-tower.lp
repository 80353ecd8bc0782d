#const h=4.
block(a;b;c).
place(table).
place(B) :- block(B).
step(0..h-1).
on(a,table,0;b,table,0;c,a,0).
goal(a,b;b,c;c,table).
{ move(B,L,T) : block(B), place(L), B != L } 1 :- step(T).
moved(B,T) :- move(B,_,T).
on(B,L,T+1) :- move(B,L,T).
on(B,L,T+1) :- on(B,L,T), step(T).
:- move(B,_,T), on(_,B,T).
:- move(_,L,T), block(L), on(_,L,T).
:- on(B,L1,T), on(B,L2,T), L1 != L2.
:- goal(B,L), not on(B,L,h).
#show move/3.
