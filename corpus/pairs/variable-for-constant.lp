% a name with a capital is a variable
jar(fig; jam). shelf(1; 2).
1 { put(J,S) : shelf(S) } 1 :- jar(J).
:- shelf(S), not put(_,S).
:- put(Fig,1).
