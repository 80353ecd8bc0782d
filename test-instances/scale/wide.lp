% About 1,000 ground rules for each unit of n. With -c odd=0 it is coherent.
#const n = 1000.
#const odd = 1.
{ p(1..n); q(1..1000) }.
r(X) :- p(X), not q(Y), Y = 1..1000, not s(X).
s(X) :- X = 1..n, not r(X).
a :- odd = 1, not a.
#show a/0.
