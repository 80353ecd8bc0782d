% picle is none of the values here; pickle may be meant
jar(pickle; honey). shelf(1; 2).
1 { put(J,S) : shelf(S) } 1 :- jar(J).
:- not put(picle,2).
