% nothing starts the recursion
step(a,b; b,c).
above(X,Z) :- above(X,Y), step(Y,Z).
:- not above(a,c).
