#const n=5.
knight(ava;bob;cid;dee;eva).
seat(1..n).
likes(ava,bob;bob,cid;cid,dee;dee,eva;eva,ava).
{ at(K,S) : seat(S) } = 1 :- knight(K).
{ at(K,S) : knight(K) } = 1 :- seat(S).
next(S,(S+1)\n) :- seat(S).
beside(A,B) :- at(A,S), at(B,T), next(S,T).
beside(A,B) :- beside(B,A).
:- likes(A,B), not beside(A,B).
#show at/2.
