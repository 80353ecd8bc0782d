% the bounds hold for each shelf(S) on its own
jar(fig; jam). shelf(1; 2).
1 { put(J,S) } 1 :- jar(J), shelf(S).
:- put(fig,S), put(jam,S).
