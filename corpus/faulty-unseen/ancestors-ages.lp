% Guess generations so that ancestors come earlier; parent(P,C) means P is a parent of C.
parent(rose,tom).
parent(tom,una).
parent(vic,una).
parent(will,vic).
oldest(rose).
youngest(will).
person(X) :- parent(X,_).
person(X) :- parent(_,X).
anc(X,Y) :- parent(X,Y).
anc(X,Z) :- anc(X,Y), parent(Y,Z).
1 { gen(P,1..5) } 1 :- person(P).
:- anc(X,Y), gen(X,A), gen(Y,B), A >= B.
:- oldest(X), youngest(Y), not anc(X,Y).

#show gen/2.
