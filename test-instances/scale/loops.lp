% Independent odd loops of three atoms: 3^n minimal gaps.
#const n = 20.
a(I) :- I = 1..n, not b(I).
b(I) :- I = 1..n, not c(I).
c(I) :- I = 1..n, not a(I).
