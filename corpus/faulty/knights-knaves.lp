islander(a;b;c).
knight(P) ; knave(P) :- islander(P).
true(a) :- knave(b).
true(b) :- knave(a), knave(c).
true(c) :- knight(a).
:- islander(P), not true(P).
:- knave(P), true(P).
:- not knight(c).
#show knight/1.
#show knave/1.
