% nothing reads stored/1
jar(fig; jam). shelf(1; 2).
{ put(J,S) : shelf(S) } 1 :- jar(J).
stored(J) :- put(J,_).
:- jar(J).
