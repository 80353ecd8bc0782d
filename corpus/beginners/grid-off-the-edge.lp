cell(1..3,1..3).
{ wall(X,Y) } :- cell(X,Y).
:- wall(1,1).
reach(1,1).
reach(X+1,Y) :- reach(X,Y), cell(X+1,Y), not wall(X+1,Y).
reach(X,Y+1) :- reach(X,Y), cell(X,Y+1), not wall(X,Y+1).
:- not reach(3,4).
