% Knights tell the truth, knaves lie. A: B is a knave. B: A and C are alike. C: A is a knight.
person(a;b;c).
1 { knight(P); knave(P) } 1 :- person(P).
true(a) :- knave(b).
true(b) :- knight(a), knight(c).
true(c) :- knight(a).
:- knight(P), not true(P).
:- knave(P), true(P).

#show knight/1.
