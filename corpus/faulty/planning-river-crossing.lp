% The farmer brings wolf, goat and cabbage across in 7 crossings.
thing(wolf;goat;cabbage).
t(0..6).
other(l,r). other(r,l).
eats(wolf,goat). eats(goat,cabbage).
boat(l,0).
side(X,l,0) :- thing(X).
{ take(X,T) : thing(X) } 1 :- t(T).
boat(B,T) :- boat(A,T), other(A,B), t(T).
side(X,B,T) :- take(X,T), side(X,A,T), other(A,B).
side(X,A,T+1) :- side(X,A,T), not take(X,T), t(T).
:- take(X,T), side(X,A,T), not boat(A,T).
:- eats(X,Y), side(X,A,T), side(Y,A,T), not boat(A,T).
:- thing(X), not side(X,r,7).
#show take/2.
