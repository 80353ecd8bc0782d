% Knights tell the truth and knaves lie: decide who is which.
person(a;b;c;d).
accuses(a,b). accuses(b,c). accuses(c,a).
vouches(d,b).
knight(P) ; knave(P) :- person(P).
false_claim(P) :- accuses(P,Q), knight(Q).
false_claim(P) :- vouches(P,Q), knave(Q).
true_claim(P) :- accuses(P,Q), knave(Q).
true_claim(P) :- vouches(P,Q), knight(Q).
:- knight(P), false_claim(P).
:- knave(P), true_claim(P).
#show knight/1.
