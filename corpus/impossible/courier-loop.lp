city(a;b;c;d;e).
street(a,b;b,c;c,a;c,d;d,e;e,c).
base(a).
arc(X,Y) :- street(X,Y).
arc(Y,X) :- street(X,Y).
1 { next(X,Y) : arc(X,Y) } 1 :- city(X).
1 { next(X,Y) : arc(X,Y) } 1 :- city(Y).
seen(Y) :- base(X), next(X,Y).
seen(Y) :- seen(X), next(X,Y).
:- city(X), not seen(X).
#show next/2.
