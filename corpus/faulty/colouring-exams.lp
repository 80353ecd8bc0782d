% Give each exam a slot; exams that share students get different slots.
exam(alg;bio;chem;db;eco).
slot(1..3).
share(alg,bio). share(alg,db). share(bio,db). share(chem,db). share(chem,eco).
at(E,S) :- exam(E), slot(S), not nat(E,S).
nat(E,S) :- exam(E), slot(S), not at(E,S).
hasslot(E) :- at(E,S).
twice(E) :- at(E,S1), at(E,S2).
:- exam(E), not hasslot(E).
:- twice(E).
:- share(E,F), at(E,S), at(F,S).
#show at/2.
