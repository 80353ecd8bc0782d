vertex(1..4).
edge(1,2; 2,3; 1,3; 3,4).
3 { in(V) : vertex(V) } 3.
:- in(U), in(V), U != V, not edge(U,V).
