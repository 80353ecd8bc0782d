#const k=2.
step(1..k).
side(1,2;2,3;4,5;5,6;1,4;2,5;3,6).
side(A,B) :- side(B,A).
tile(b,2,0;c,3,0;a,4,0;d,5,0;e,6,0).
blank(1,0).
want(a,1;b,2;c,3;d,4;e,5).
1 { slide(P,T) : side(P,_) } 1 :- step(T).
:- slide(P,T), blank(Q,T-1), not side(P,Q).
blank(P,T+1) :- slide(P,T).
tile(X,Q,T) :- slide(P,T), tile(X,P,T-1), blank(Q,T-1).
tile(X,P,T) :- tile(X,P,T-1), step(T), not slide(P,T).
:- want(X,P), not tile(X,P,k).
#show slide/2.
