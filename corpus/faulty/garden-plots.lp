plot(1..4).
crop(beans;kale;leeks;peas).
keeper(ida;jon;kay;lou).
1 { grows(P,C) : crop(C) } 1 :- plot(P).
1 { tends(P,K) : keeper(K) } 1 :- plot(P).
:- grows(P,C), grows(Q,C), P < Q.
:- tends(P,K), tends(Q,K), P < Q.
corner(1;4).
sunny(P), dry(P) :- corner(P).
shady(P); damp(P) :- plot(P), not corner(P).
:- grows(P,beans), not sunny(P).
:- grows(P,beans), not dry(P).
:- grows(P,kale), not shady(P).
:- grows(P,kale), not damp(P).
:- tends(P,ida), not grows(P,peas).
:- not tends(2,jon).
#show grows/2.
#show tends/2.
