% Decide who is honest, given what each says of another.
person(a;b;c;d).
accuses(a,b).
accuses(b,c).
vouches(c,d).
accuses(d,a).
honest(P) :- person(P), not liar(P).
liar(P) :- person(P), not honest(P).
:- accuses(P,Q), honest(P), honest(Q).
:- accuses(P,Q), liar(P), liar(Q).
:- vouches(P,Q), honest(P), liar(Q).
:- vouches(P,Q), liar(P), honest(Q).

#show honest/1.
