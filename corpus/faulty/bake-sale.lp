baker(amy;ben;cleo;dan).
cake(lemon;carrot;fudge;plum).
price(4;6;8;10).
{ sale(B,C,P) : cake(C), price(P) } = 1 :- baker(B).
{ C1=C2; P1=P2 } = 0 :- sale(B1,C1,P1), sale(B2,C2,P2).
P = 10 :- sale(B,C,P), C = fudge.
P1 = P2+2 :- sale(B1,C1,P1), sale(B2,C2,P2), B1 = amy, C2 = lemon.
C = plum :- sale(B,C,P).
P = 4 :- sale(B,C,P), B = ben.
C != carrot :- sale(B,C,P), B = cleo.
#show sale/3.
