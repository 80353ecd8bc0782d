% Farmer, wolf, goat and cabbage
thing(wolf;goat;cabbage). t(0..6).
opp(l,r). opp(r,l).
at(X,l,0) :- thing(X).
farmer(l,0).
{carry(X,T) : thing(X)} 1 :- t(T).
farmer(B,T+1) :- farmer(A,T), opp(A,B), t(T).
at(X,B,T+1) :- carry(X,T), farmer(B,T+1).
at(X,A,T+1) :- at(X,A,T), not carry(X,T), t(T).
:- carry(X,T), at(X,A,T), not farmer(A,T).
:- at(wolf,A,T), at(goat,A,T).
:- at(goat,A,T), at(cabbage,A,T).
:- thing(X), not at(X,r,7).
#show carry/2.
