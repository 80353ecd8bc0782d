% Rebuild a tower of blocks in three moves.
block(a;b;c). step(1..3).
place(table).
place(B) :- block(B).
on(a,table,0). on(b,table,0). on(c,a,0).
{ move(B,P,T) : block(B), place(P), B != P } 1 :- step(T).
on(B,P,T) :- move(B,P,T).
on(B,P,T) :- on(B,P,T-1), step(T).
:- move(B,_,T), on(_,B,T-1).
:- move(_,P,T), block(P), on(_,P,T-1).
:- on(B,P,T), on(B,Q,T), P != Q.
:- not on(a,b,3).
:- not on(b,c,3).
#show move/3.
