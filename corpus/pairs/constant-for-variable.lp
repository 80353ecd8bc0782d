% j is a constant, since it starts in lower case
jar(fig; jam). shelf(1; 2).
{ put(J,S) : shelf(S) } 1 :- jar(J).
stored(j) :- put(j,_).
:- jar(J), not stored(J).
