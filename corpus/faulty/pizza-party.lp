guest(ann;bo;cy;di).
topping(ham;olive;onion;corn;tuna).
loves(ann,ham;ann,corn;bo,olive;cy,tuna;cy,corn;di,onion;di,olive).
hates(bo,tuna).
{ on(T) : topping(T) }.
pleased(G) :- loves(G,T), on(T).
upset(G) :- hates(G,T), on(T).
happy(G) :- pleased(G), not upset(G).
cheer(N) :- N = #count { G : happy(G) }.
:- cheer(N), N < quorum.
:- 3 { on(T) }.
#show on/1.
