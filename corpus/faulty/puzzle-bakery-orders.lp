% Three customers each bought a different cake at a different price.
customer("Ada";"Ben";"Cleo").
cake("lemon";"plum";"carrot").
price(5;7;9).
{ order(C,K,P) : cake(K), price(P) } = 1 :- customer(C).
{ K1=K2; P1=P2 } = 0 :- order(C1,K1,P1), order(C2,K2,P2), C1 != C2.
% The plum cake cost 7.
P = "7" :- order(C,K,P), K = "plum".
% Ada paid 9.
P = "9" :- order(C,K,P), C = "Ada".
% Ben bought the lemon cake.
K = "lemon" :- order(C,K,P), C = "Ben".
#show order/3.
