person(1..6).
knows(1,2).
knows(1,3).
knows(2,3).
knows(2,4).
knows(3,4).
knows(4,5).
knows(5,6).
in(X) :- person(X), not out(X).
out(X) :- person(X), not in(X).
:- in(X), in(Y), X != Y, not knows(X,Y).
:- #count{X : in(X)} < 3.
#show in/1.
