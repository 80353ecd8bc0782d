% the arguments 'S' and 'J' may be in the wrong order
jar(fig; jam). shelf(1; 2). fits(fig,1; jam,1; jam,2).
1 { put(J,S) : shelf(S) } 1 :- jar(J).
:- put(J,S), not fits(S,J).
