% the values here differ by 25 or more, and never by 1
price(25; 50; 75). lot(vase; lamp).
1 { sold(L,P) : price(P) } 1 :- lot(L).
P = Q+1 :- sold(vase,P), sold(lamp,Q).
