% Three bakers each sold a different cake at a different price.
baker("Ann";"Bo";"Cy").
cake("lemon";"plum";"carrot").
price(4;5;6).
{ sold(B,C,P) : cake(C), price(P) } = 1 :- baker(B).
{ C1=C2; P1=P2 } = 0 :- sold(B1,C1,P1), sold(B2,C2,P2).
% 1. The plum cake cost 1 more than Ann's.
P1 = P2+1 :- sold(_,"plum",P1), sold("Ann",_,P2).
% 2. Cy sold the lemon cake.
C = "lemon" :- sold("Cy",C,_).
#show sold/3.
