gate(g1,and;g2,or;g3,inv).
wire(a,g1;b,g1;g1,g2;c,g2;g2,g3).
input(a;b;c).
{ high(I) } :- input(I).
high(G) :- gate(G,and), high(X) : wire(X,G).
high(G) :- gate(G,or), wire(X,G), high(X).
high(G) :- gate(G,inverter), wire(X,G), not high(X).
:- not high(g3).
:- not high(a).
#show high/1.
