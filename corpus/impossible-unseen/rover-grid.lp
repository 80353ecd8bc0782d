% Drive a rover to its target around the rocks.
cell(1..4,1..3).
rock(2,1).
rock(2,2).
rock(3,3).
rock(3,2).
step(1..8).
start(1,1).
target(4,1).
at(X,Y,0) :- start(X,Y).
{ at(A,B,T) : cell(A,B), |A-X|+|B-Y| <= 1 } = 1 :- at(X,Y,T-1), step(T).
:- at(X,Y,_), rock(X,Y).
:- target(X,Y), not at(X,Y,_).

#show at/3.
