% Three orders cost 5, 7 and 9. Ivy paid 2 more than Max; the tart cost most; Zoe had the bun.
customer("Ivy";"Max";"Zoe").
item("tart";"bun";"pie").
price(5;7;9).
{ order(C,I,P) : item(I), price(P) } = 1 :- customer(C).
{ I1=I2; P1=P2 } = 0 :- order(C1,I1,P1), order(C2,I2,P2), C1 != C2.
P1 = P2+2 :- order("Ivy",_,P1), order("Max",_,P2).
P = "9" :- order(_,"tart",P).
I = "bun" :- order("Zoe",I,_).

#show order/3.
