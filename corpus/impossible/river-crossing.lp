% Ferry everything across the river, one passenger at a time.
thing(wolf;goat;cabbage).
eats(wolf,goat). eats(goat,cabbage). eats(wolf,cabbage).
crossings(7).
other(left,right). other(right,left).
step(1..N) :- crossings(N).
boat(left,0).
at(X,left,0) :- thing(X).
boat(B,T) :- boat(A,T-1), other(A,B), step(T).
{ carry(X,T) : at(X,S,T-1), boat(S,T-1) } 1 :- step(T).
at(X,S,T) :- carry(X,T), boat(S,T).
at(X,S,T) :- at(X,S,T-1), step(T), not carry(X,T).
:- eats(X,Y), at(X,S,T), at(Y,S,T), not boat(S,T).
:- thing(X), crossings(N), not at(X,right,N).
#show carry/2.
