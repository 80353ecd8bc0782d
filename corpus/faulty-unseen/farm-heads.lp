% A yard has hens, goats and a pair of ducks: 9 heads and 26 legs.
animal(hen;goat;duck).
legs(hen,2).
legs(goat,2).
legs(duck,2).
amount(0..9).
{ herd(A,N) : amount(N) } = 1 :- animal(A).
:- not herd(ducks,2).
:- #sum { N,A : herd(A,N) } != 9.
:- #sum { N*L,A : herd(A,N), legs(A,L) } != 26.

#show herd/2.
