% demands each of its values
jar(fig). shelf(1..3).
1 { put(J,S) : shelf(S) } 1 :- jar(J).
:- not put(fig,(1;3)).
