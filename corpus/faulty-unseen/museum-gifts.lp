% Three gifts arrived in different years. The vase came before the mask; Kim gave the coin in 2003.
gift(vase;mask;coin).
donor(kim;lou;pat).
year(2001..2003).
{ gave(G,D,Y) : donor(D), year(Y) } = 1 :- gift(G).
D1 != D2 :- gave(G1,D1,_), gave(G2,D2,_).
Y1 != Y2 :- gave(G1,_,Y1), gave(G2,_,Y2).
Y1 < Y2 :- gave(vase,_,Y1), gave(mask,_,Y2).
:- not gave(coin,kim,2003).

#show gave/3.
