% nothing keeps J and K from being the same
jar(fig; jam). shelf(1; 2).
1 { put(J,S) : shelf(S) } 1 :- jar(J).
:- put(J,S), put(K,S).
