% Match each customer with a cake and a price.
customer("Ida";"Jon";"Kim").
cake("lemon";"mocha";"plum").
price("5";"6";"7").
{match(C,K,P) : cake(K), price(P)} = 1 :- customer(C).
{K1=K2; P1=P2} = 0 :- match(C1,K1,P1), match(C2,K2,P2), C1 != C2.
% Ida paid 6 dollars.
P = 6 :- match("Ida",K,P).
% The lemon cake cost 2 more than Jon's.
P1 = P2+2 :- match(_,"lemon",P1), match("Jon",_,P2).
#show match/3.
