guest(pat; sam).
comes(G) :- guest(G), not stays(G).
stays(G) :- guest(G), not stays(G).
:- comes(pat), comes(sam).
