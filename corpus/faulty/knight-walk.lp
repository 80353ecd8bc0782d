#const k=8.
sq(1..3,1..3).
step(1..k).
jump(X,Y,U,V) :- sq(X,Y), sq(U,V), |(X-U)*(Y-V)| = 2.
1 { at(X,Y,T) : sq(X,Y) } 1 :- step(T).
:- not at(1,1,1).
continues(T) :- at(X,Y,T), at(U,V,T+1), jump(X,Y,U,V).
:- step(T), not continues(T).
:- at(X,Y,T), at(X,Y,S), S < T.
#show at/3.
