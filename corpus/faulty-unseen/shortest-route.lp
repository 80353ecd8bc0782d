% Find a path from the source to the target.
node(a;b;c;d;e).
arc(a,b;a,c;b,d;c,d;d,e;b,c).
source(a).
target(e).
{ use(X,Y) } :- arc(X,Y).
on(X) :- source(X).
on(Y) :- on(X), use(X,Y).
:- target(X), not on(X).
:- on(X), not 1 { use(X,Y) } 1.
:- on(Y), not 1 { use(X,Y) } 1.

#show use/2.
