% A minimal set of genes whose levels cannot all be explained at once. A level, 1 or -1, is
% explained when some regulates(From,To,Sign) pushes the gene that way. Some levels are measured.

level(1;-1).
regulated(G) :- regulates(_,G,_).
open(G) :- gene(G), not measured(G,1), not measured(G,-1).

blamed(G) | cleared(G) :- regulated(G).

% Whatever the open levels are, a blamed gene is unexplained. This is checked by saturation.
any(G,L) :- measured(G,L).
any(G,1) | any(G,-1) :- open(G).
opposes(F,G) :- regulates(F,G,S), any(F,L), any(G,-L*S).
clash :- blamed(G), opposes(F,G) : regulates(F,G,_).
any(G,L) :- clash, open(G), level(L).
:- not clash.

% Without any one blamed gene W, some levels explain all the others.
without(W,G,L) :- blamed(W), measured(G,L).
without(W,G,1) | without(W,G,-1) :- blamed(W), open(G).
explained(W,G) :- regulates(F,G,S), without(W,F,L), without(W,G,L*S).
:- blamed(W), blamed(G), W != G, not explained(W,G).

#show blamed/1.
