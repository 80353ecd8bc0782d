student(uma; vic).
topic(graphs; logic).
likes(uma,graphs; vic,logic; vic,graphs).
1 { gets(S,T) : topic(T) } 1 :- student(S).
:- gets(S,T), not likes(T,S).
:- gets(S,T), gets(R,T), S != R.
