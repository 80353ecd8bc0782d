% One odd loop through a chain of n dependent atoms.
#const n = 1000000.
a(0) :- not a(n).
a(X + 1) :- a(X), X < n.
#show.
