% shut/1 may be meant after 'not'
gate(1; 2).
shut(G) :- gate(G), not open(G).
open(G) :- gate(G), not open(G).
:- shut(1).
