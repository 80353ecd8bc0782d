#const n=3.
t(1..n).
p(1..4).
at(1,2,0;2,4,0;3,1,0;4,3,0).
{ flip(K,T) : p(K) } = 1 :- t(T).
at(K+1-P,S,T) :- at(P,S,T-1), flip(K,T), P <= K.
at(P,S,T) :- at(P,S,T-1), flip(K,T), P > K.
:- p(P), not at(P,P,n).
#show flip/2.
