% Walk a robot to the target, avoiding walls.
cell(1..3,1..3). wall(2,2). wall(2,1).
time(0..5). dir(north;south;east;west).
at(1,1,0).
1 { go(D,T) : dir(D) } 1 :- time(T).
at(X,Y+1,T+1) :- at(X,Y,T), cell(X,Y), go(north,T).
at(X,Y-1,T+1) :- at(X,Y,T), cell(X,Y), go(south,T).
at(X+1,Y,T) :- at(X,Y,T), cell(X,Y), go(east,T).
at(X-1,Y,T) :- at(X,Y,T), cell(X,Y), go(west,T).
:- at(X,Y,_), not cell(X,Y).
:- at(X,Y,_), wall(X,Y).
:- not at(3,1,6).
#show go/2.
