% Move a robot across the warehouse floor to its target.
cell(1..4,1..4).
shelf(2,1). shelf(2,2). shelf(3,3). shelf(3,4).
start(1,1). target(4,1).
last(12).
dir(0,1). dir(0,-1). dir(1,0). dir(-1,0).
time(1..L) :- last(L).
at(X,Y,0) :- start(X,Y).
{ go(A,B,T) : dir(A,B) } 1 :- time(T).
at(X+A,Y+B,T) :- at(X,Y,T-1), go(A,B,T).
at(X,Y,T) :- at(X,Y,T-1), time(T), not go(_,_,T).
:- at(X,Y,_), not cell(X,Y).
:- at(X,Y,_), shelf(X,Y).
:- target(X,Y), last(L), not at(X,Y,L).
#show go/3.
