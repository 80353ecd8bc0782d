% Find a round that visits each village once.
village(a;b;c;d;e).
road(a,b;b,c;c,a).
road(c,d;d,e).
road(e,c).
depot(a).
way(X,Y) :- road(X,Y).
way(Y,X) :- road(X,Y).
{ go(X,Y) : way(X,Y) } = 1 :- village(X).
:- go(X,Z), go(Y,Z), X < Y.
seen(Y) :- depot(X), go(X,Y).
seen(Y) :- seen(X), go(X,Y).
:- village(V), not seen(V).

#show go/2.
