% Place mines so that each hint counts its neighbouring mines.
cell(1..3,1..3).
hint(1,1,2). hint(1,3,0). hint(3,1,1). hint(3,3,0).
near(X,Y,A,B) :- cell(X,Y), cell(A,B), |X-A| <= 1, |Y-B| <= 1, (X,Y) != (A,B).
revealed(X,Y) :- hint(X,Y,_).
{ mine(X,Y) } :- cell(X,Y), not revealed(X,Y).
around(X,Y,N) :- revealed(X,Y), N = #count { A,B : near(X,Y,A,B), mine(A,B) }.
:- hint(X,Y,N), not around(X,Y,N).
#show mine/2.
#show around/3.
