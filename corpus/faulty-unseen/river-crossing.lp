% The farmer takes wolf, goat and cabbage across the river.
item(wolf;goat;cabbage).
eats(wolf,goat;goat,cabbage).
opp(l,r;r,l).
step(1..6).
at(I,l,0) :- item(I).
farmer(l,0).
{ take(I,T) : item(I) } 1 :- step(T).
farmer(B,T) :- farmer(A,T-1), opp(A,B), step(T).
at(I,B,T) :- take(I,T), farmer(B,T).
at(I,A,T) :- at(I,A,T-1), step(T), not take(I,T).
:- take(I,T), at(I,A,T-1), not farmer(A,T-1).
:- eats(X,Y), at(X,A,T), at(Y,A,T), not farmer(A,T).
:- item(I), not at(I,r,7).

#show take/2.
