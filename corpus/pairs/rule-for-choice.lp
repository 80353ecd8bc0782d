% a choice was probably meant
jar(fig; jam). shelf(1; 2).
put(J,S) :- jar(J), shelf(S).
:- put(fig,S), put(jam,S).
