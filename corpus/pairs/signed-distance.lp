% the distance |S-T| may be meant
jar(fig; jam). shelf(1..3).
1 { put(J,S) : shelf(S) } 1 :- jar(J).
:- put(J,S), put(K,T), J != K, S-T < 2.
