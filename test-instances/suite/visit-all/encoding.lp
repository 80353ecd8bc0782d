% A robot starts on home(X,Y), and must have stood on every square(X,Y) after moves(N) moves.

time(1..N) :- moves(N).
beside(at(X,Y),at(U,V)) :- square(X,Y), square(U,V), |X-U| + |Y-V| = 1.

on(at(X,Y),0) :- home(X,Y).
reachable(B,T) :- on(A,T-1), beside(A,B), time(T).
on(B,T) :- reachable(B,T), not passed(B,T).
passed(B,T) :- reachable(B,T), on(C,T), B != C.

seen(A) :- on(A,_).
:- square(X,Y), not seen(at(X,Y)).

#show on/2.
