% Find the three-digit code; each guess has the given number of digits in the right place.
pos(1..3).
digit(1..4).
guess(a,1,1;a,2,1;a,3,2).
guess(b,1,3;b,2,1;b,3,4).
guess(c,1,2;c,2,2;c,3,2).
score(a,2;b,0;c,2).
1 { code(P,D) : digit(D) } 1 :- pos(P).
hit(G,P,D) :- guess(G,P,D), code(P,D).
:- score(G,N), #count { D : hit(G,P,D) } != N.

#show code/2.
