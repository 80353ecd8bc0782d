% A closed knight's tour over every square(X,Y), counted from home(X,Y).

leap(at(X,Y),at(U,V)) :- square(X,Y), square(U,V), |X-U| * |Y-V| = 2.

take(A,B) | skip(A,B) :- leap(A,B).
:- take(A,B), take(A,C), B < C.
:- take(A,C), take(B,C), A < B.

landed(B) :- home(X,Y), take(at(X,Y),B).
landed(B) :- landed(A), take(A,B).
:- square(X,Y), not landed(at(X,Y)).

#show take/2.
