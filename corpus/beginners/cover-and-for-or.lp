vertex(1..4).
edge(1,2; 2,3; 3,4).
{ in(V) : vertex(V) } 2.
covered(U,V) :- edge(U,V), in(U), in(V).
:- edge(U,V), not covered(U,V).
