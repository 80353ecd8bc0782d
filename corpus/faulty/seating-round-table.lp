% Five people at a round table; those who like each other sit side by side.
p(a;b;c;d;e).
chair(1..5).
likes(a,b). likes(b,c). likes(c,d). likes(d,e). likes(e,a).
{ seat(P,C) : chair(C) } = 1 :- p(P).
:- seat(P,C), seat(Q,C), P != Q.
nxt(C,C+1) :- chair(C), chair(C+1).
beside(P,Q) :- seat(P,C), seat(Q,D), nxt(C,D).
beside(P,Q) :- beside(Q,P).
:- likes(P,Q), not beside(P,Q).
#show seat/2.
