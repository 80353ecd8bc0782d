% Spanning tree rooted in a
node(a;b;c;d;e).
root(a).
link(a,b). link(a,c). link(b,d). link(c,d). link(d,e).
link(Y,X) :- link(X,Y).
1 {parent(X,Y) : link(X,Y)} 1 :- node(X).
anc(X,Y) :- parent(X,Y).
anc(X,Z) :- anc(X,Y), parent(Y,Z).
:- anc(X,X).
#show parent/2.
