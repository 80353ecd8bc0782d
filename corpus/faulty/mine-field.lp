r(1..3).
c(1..4).
hint(1,1,1).
hint(2,2,5).
hint(3,4,1).
hint(1,4,2).
{ mine(X,Y) } :- r(X), c(Y).
near(X,Y,A,B) :- r(X), c(Y), r(A), c(B), |X-A|+|Y-B| = 1.
:- hint(X,Y,_), mine(X,Y).
:- hint(X,Y,N), not N { mine(A,B) : near(X,Y,A,B) } N.
#show mine/2.
