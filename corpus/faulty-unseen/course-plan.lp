% Plan courses over semesters, prerequisites first.
% At most two courses are taken in a semester.
course(intro;algo;logic;ai;ml).
sem(1..3).
pre(intro,algo;logic,ai;algo,ml).
{ take(C,S) : sem(S) } = 1 :- course(C).
S1 < S2 :- pre(A,B), sem(S1), sem(S2).
:- sem(S), #count { C : take(C,S) } > 2.

#show take/2.
