% Restack the blocks, one move per step.
block(a;b;c).
horizon(3).
init(a,b). init(b,c). init(c,table).
goal(a,c). goal(c,b). goal(b,table).
place(table).
place(B) :- block(B).
step(1..H) :- horizon(H).
on(B,P,0) :- init(B,P).
{ move(B,P,T) : block(B), place(P), B != P } 1 :- step(T).
moved(B,T) :- move(B,_,T).
on(B,P,T) :- move(B,P,T).
on(B,P,T) :- on(B,P,T-1), step(T), not moved(B,T).
:- moved(B,T), on(_,B,T-1).
:- move(_,P,T), block(P), on(_,P,T-1).
:- goal(B,P), horizon(H), not on(B,P,H).
#show move/3.
