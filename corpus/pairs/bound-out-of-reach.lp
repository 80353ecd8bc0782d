% no number is at least 2 and at most 1
jar(fig; jam). shelf(1; 2).
2 { put(J,S) : shelf(S) } 1 :- jar(J).
