doctor(d1;d2).
clinic(k1;k2).
rank(d1,k1,1;d1,k2,2).
rank(d2,k1,1;d2,k2,2).
rank(k1,d1,1;k1,d2,2).
rank(k2,d1,1;k2,d2,2).
{ pair(D,K) : clinic(K) } = 1 :- doctor(D).
:- pair(D,K), pair(E,K), D < E.
tempted(D,K) :- pair(D,L), rank(D,K,A), rank(D,L,B), A <= B.
tempted(K,D) :- pair(E,K), rank(K,D,A), rank(K,E,B), A <= B.
:- tempted(D,K), tempted(K,D).
#show pair/2.
