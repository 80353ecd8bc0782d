% Place mines so that every number counts the mines around it.
cell(1..3,1..3).
hint(1,1,3). hint(3,3,1).
near(X,Y,A,B) :- cell(X,Y), cell(A,B), |X-A|+|Y-B| = 1.
{mine(X,Y)} :- cell(X,Y).
:- mine(X,Y), hint(X,Y,_).
around(X,Y,N) :- hint(X,Y,_), N = #count{A,B : near(X,Y,A,B), mine(A,B)}.
:- hint(X,Y,N), not around(X,Y,N).

#show mine/2.
