city(a; b; c; d).
road(a,b; b,c; c,d; d,a; a,c).
1 { go(X,Y) : road(X,Y) } 1 :- city(X).
1 { go(X,Y) : road(X,Y) } 1 :- city(Y).
seen(Y) :- seen(X), go(X,Y).
:- city(X), not seen(X).
