% Order the vertices so that they form a Hamiltonian cycle.
#const n=5.
vertex(a;b;c;d;e).
pos(1..n).
edge(a,c). edge(c,b). edge(b,e). edge(e,d). edge(d,a). edge(a,b). edge(c,e).
{ order(V,P) : vertex(V) } = 1 :- pos(P).
:- order(V,P), order(V,Q), P < Q.
fine(P) :- order(V,P), order(W,P+1), edge(V,W).
:- pos(P), not fine(P).
:- order(V,n), order(W,1), not edge(V,W).
#show order/2.
