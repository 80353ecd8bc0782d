#const h=6.
step(1..h).
passage(hall,study;hall,cellar;cellar,vault).
passage(B,A) :- passage(A,B).
lock(cellar,iron).
lock(vault,gold).
key(gold,study).
key(iron,vault).
goal(vault).
in(hall,0).
1 { in(R,T); in(S,T) : passage(R,S) } 1 :- in(R,T-1), step(T).
has(K,T) :- key(K,R), in(R,T).
has(K,T) :- has(K,T-1), step(T).
:- in(R,T), lock(R,K), not has(K,T-1).
:- goal(R), not in(R,h).
#show in/2.
