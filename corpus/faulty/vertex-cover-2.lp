% Cover all edges with at most k vertices.
#const k=3.
vertex(1..6).
edge(1,2). edge(1,3). edge(2,4). edge(3,4). edge(4,5). edge(5,6).
in(V) :- vertex(V), not out(V).
out(V) :- vertex(V), not in(V).
:- edge(U,V), out(U).
:- edge(U,V), out(V).
:- k+1 { in(V) }.

#show in/1.
