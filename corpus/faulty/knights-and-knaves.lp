islander(a;b;c).
knight(X) :- islander(X), not knight(X).
knave(X) :- islander(X), not knight(X).
true_claim(a) :- knave(b).
true_claim(b) :- knight(a), knight(c).
true_claim(b) :- knave(a), knave(c).
true_claim(c) :- knight(b), knave(a).
:- knight(X), not true_claim(X).
:- knave(X), true_claim(X).
#show knight/1.
#show knave/1.
