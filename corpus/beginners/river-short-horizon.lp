#const horizon = 2.
step(1..horizon).
at(0,0).
1 { hop(T,1); hop(T,2) } 1 :- step(T).
at(P+D,T) :- at(P,T-1), hop(T,D).
:- not at(5,horizon).
