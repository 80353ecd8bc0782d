% Spread courses over three terms, prerequisites first, two per term at most.
course(intro;data;algo;db;ai).
term(1..3).
needs(data,intro). needs(algo,data). needs(db,intro). needs(ai,data).
take(C,T) :- course(C), term(T), not skip(C,T).
skip(C,T) :- course(C), term(T), not skip(C,T).
:- course(C), #count { T : take(C,T) } != 1.
:- needs(C,P), take(C,T), take(P,U), U >= T.
:- term(T), 3 { take(C,T) }.
#show take/2.
