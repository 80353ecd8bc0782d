vertex(a;b;c;d).
edge(a,b).
edge(b,c).
edge(c,d).
size(M) :- M = #count { X,Y : edge(X,Y) }.
mark(1..M) :- size(M).
1 { label(V,L) : mark(L) } 1 :- vertex(V).
:- label(U,L), label(V,L), U != V.
diff(X,Y,|A-B|) :- edge(X,Y), label(X,A), label(Y,B).
:- diff(X,Y,D), diff(U,V,D), (X,Y) < (U,V).
#show label/2.
