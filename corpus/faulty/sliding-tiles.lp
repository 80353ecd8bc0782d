#const m=3.
place(1..4).
touch(1,2;1,3;2,4;3,4).
touch(Q,P) :- touch(P,Q).
t(1..m).
holds(gap,1,0).
holds(a,2,0).
holds(b,4,0).
holds(c,3,0).
1 { slide(X,T) : X = (a;b;c) } 1 :- t(T).
:- slide(X,T), holds(X,P,T-1), holds(gap,Q,T-1), not touch(P,Q).
holds(X,Q,T) :- slide(X,T), holds(gap,Q,T-1).
holds(gap,P,T) :- slide(X,T), holds(X,P,T-1).
holds(X,P,T) :- holds(X,P,T-1), t(T), not slide(X,T).
:- holds(X,P,T), holds(Y,P,T), X != Y.
:- not holds(a,1,m).
:- not holds(c,4,m).
#show slide/2.
