node(s;a;b;c;t).
edge(s,a,2;s,b,4;a,b,1;a,c,5;b,c,1;c,t,2;b,t,6).
source(s).
target(t).
{ use(X,Y) : edge(X,Y,_) }.
:- source(S), not use(S,_).
:- target(T), not use(_,T).
:- use(_,X), not use(X,_).
:- use(X,_), not use(_,X).
:- node(X), 2 { use(X,Y) }.
:- #sum { W,X,Y : use(X,Y), edge(X,Y,W) } > 8.
#show use/2.
