% Blocks world: turn the tower a on b on c upside down.
#const h=3.
block(a;b;c).
place(table).
place(B) :- block(B).
time(0..h).
on(a,b,0). on(b,c,0). on(c,table,0).
want(c,b). want(b,a). want(a,table).
{ mv(B,P,T) : block(B), place(P), B != P } 1 :- time(T), T < h.
busy(B,T) :- on(_,B,T), block(B).
:- mv(B,P,T), busy(B,T).
:- mv(B,P,T), busy(P,T).
on(B,P,T+1) :- mv(B,P,T).
on(B,P,T+1) :- on(B,P,T), T < h, not mv(B,_,T).
:- want(B,P), time(T), not on(B,P,T).
#show mv/3.
