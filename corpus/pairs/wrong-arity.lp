% nothing derives put/1; put/2 may be meant
jar(fig; jam). shelf(1; 2).
1 { put(J,S) : shelf(S) } 1 :- jar(J).
:- shelf(S), not put(S).
