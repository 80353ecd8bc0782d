% A says "B is a knave". B says "A and C are alike". C says "A is a knave".
person(a;b;c).
1 { knight(P); knave(P) } 1 :- person(P).
holds(a).
holds(b) :- knight(a), knight(c).
holds(b) :- knave(a), knave(c).
holds(c).
% Knights tell the truth, knaves lie.
:- knight(P), not holds(P).
:- knave(P), holds(P).
% B is known to be a knave, and so is C.
:- not knave(b).
:- not knave(c).
#show knight/1.
