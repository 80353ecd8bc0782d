#const h=4.
agent(r;s).
edge(1,2;2,3;2,4).
edge(Y,X) :- edge(X,Y).
home(r,1;s,3).
target(r,3;s,1).
tick(1..h).
at(A,V,0) :- home(A,V).
{ move(A,U,V,T) : edge(U,V) } 1 :- agent(A), tick(T).
:- move(A,U,_,T), not at(A,U,T-1).
at(A,V,T) :- move(A,_,V,T).
at(A,V,T) :- at(A,V,T-1), tick(T), not move(A,V,_,T).
:- at(A,V,T), at(B,V,T).
:- move(A,U,V,T), move(B,V,U,T).
:- target(A,V), not at(A,V,h+1).
#show move/4.
