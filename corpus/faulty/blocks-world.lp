% Reverse a tower of two blocks.
#const n=2.
block(a;b). place(a;b;table). time(0..n).
on(a,b,0). on(b,table,0).
{move(B,P,T) : block(B), place(P), B != P} 1 :- time(T), T < n.
on(B,P,T+1) :- move(B,P,T).
on(B,P,T+1) :- on(B,P,T), not move(B,_,T), T < n.
:- move(B,_,T), on(_,B,T).
:- move(_,P,T), block(P), on(_,P,T).
:- time(T), not on(b,a,T).
:- time(T), not on(a,table,T).
#show move/3.
