% Blocks world: reach the goal in three moves.
block(a;b;c).
place(table).
place(B) :- block(B).
time(0..2).
on(a,table,0;b,table,0;c,a,0).
goal(a,b;b,c;c,table).
{ move(B,P,T) : block(B), place(P), B != P } 1 :- time(T).
moved(B,T) :- move(B,_,T).
on(B,P,T+1) :- move(B,P,T).
on(B,P,T+1) :- on(B,P,T), time(T).
:- move(B,_,T), on(_,B,T).
:- move(_,P,T), block(P), on(_,P,T).
:- on(B,P,T), on(B,Q,T), P != Q.
:- goal(B,P), not on(B,P,3).

#show move/3.
