% Knights always tell the truth, knaves always lie.
person(a;b;c).
1 { knight(P); knave(P) } 1 :- person(P).
% A says: all of us are knaves.
holds(a) :- knave(P) : person(P).
% B says: exactly one of us is a knight.
holds(b) :- #count { P : knight(P) } = 1.
% C says: B is a knave.
holds(c) :- knave(b).
:- person(P), not holds(P).
:- knave(P), holds(P).
#show knight/1.
#show knave/1.
