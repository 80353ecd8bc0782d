member(ida;jon;kim;lou).
month(january;february;march;april).
genre(crime;poetry;history;fantasy).
month_index(january,1;february,2;march,3;april,4).
{ hosts(P,M) : month(M) } = 1 :- member(P).
{ hosts(P,M) : member(P) } = 1 :- month(M).
{ picks(P,G) : genre(G) } = 1 :- member(P).
{ picks(P,G) : member(P) } = 1 :- genre(G).
:- not hosts(kim,april).
:- hosts(ida,A), hosts(kim,B), A >= B.
:- picks(P,crime), not hosts(P,january).
:- picks(P,crime), hosts(P,A), hosts(jon,B), A >= B.
:- picks(P,poetry), hosts(P,A), hosts(ida,B), month_index(A,I), month_index(B,J), I != J+1.
:- not picks(jon,history).
#show hosts/2.
#show picks/2.
