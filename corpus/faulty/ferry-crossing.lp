#const horizon=7.
time(0..horizon).
item(wolf;goat;cabbage).
opposite(west,east).
opposite(east,west).
eats(wolf,goat).
eats(goat,cabbage).
at(I,west,0) :- item(I).
boat(west,0).
{ carry(I,T) : item(I) } 1 :- time(T), T < horizon.
boat(B,T+1) :- boat(A,T), opposite(A,B), T < horizon.
at(I,B,T+1) :- carry(I,T), at(I,A,T), opposite(A,B).
at(I,A,T+1) :- at(I,A,T), T < horizon.
:- carry(I,T), at(I,A,T), not boat(A,T).
:- eats(X,Y), at(X,A,T), at(Y,A,T), not boat(A,T).
:- item(I), not at(I,east,horizon).
#show carry/2.
