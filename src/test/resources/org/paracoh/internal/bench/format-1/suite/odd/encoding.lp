p(X) :- n(X), not p(X).
