% Find inputs that give the observed values of a circuit.
input(a;b;c).
and(g1,a,b).
or(g2,a,c).
inv(g3,g2).
high(g1).
high(g3).
{ on(I) } :- input(I).
on(G) :- and(G,X,Y), on(X), on(Y).
on(G) :- or(G,X,_), on(X).
on(G) :- or(G,_,Y), on(Y).
on(G) :- inv(G,X), not on(X).
:- high(G), not on(G).
:- low(G), on(G).

#show on/1.
