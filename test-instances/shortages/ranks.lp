% An order encoding: each runner has a rank, and no two have the same.
#const over = 1.
rank(1..14). runner(1..14+over).
{ above(R,K) } :- runner(R), rank(K), rank(K+1).
above(R,K-1) :- above(R,K), K > 1.
has(R,K) :- runner(R), rank(K), not above(R,K), above(R,K-1) : K > 1.
:- has(R,K), has(S,K), R < S.
