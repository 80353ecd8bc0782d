% a constraint states what must not hold
jar(fig; jam). shelf(1; 2).
1 { put(J,S) : shelf(S) } 1 :- jar(J).
used(S) :- put(_,S).
:- shelf(S), used(S).
