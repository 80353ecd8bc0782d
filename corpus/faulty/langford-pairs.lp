% Arrange two copies of 1..4 so that k numbers lie between the two ks.
#const n=4.
num(1..n).
pos(1..2*n).
1 { first(K,P) : pos(P) } 1 :- num(K).
seq(P,K) :- first(K,P).
seq(P+K+2,K) :- first(K,P).
:- seq(P,_), not pos(P).
:- seq(P,K), seq(P,L), K < L.
#show seq/2.
