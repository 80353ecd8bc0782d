#const k=3.
person(1..6).
friends(1,2;1,3;2,3;3,4;4,5;5,6;4,6;2,5).
friends(X,Y) :- friends(Y,X).
in(X) :- person(X), not out(X).
out(X) :- person(X), not in(X).
:- in(X), in(Y), not friends(X,Y).
:- #count { X : in(X) } < k.
#show in/1.
