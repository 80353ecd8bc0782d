station(park;museum;harbour;market;airport;campus).
link(park,museum).
link(market,museum).
link(market,harbour).
link(airport,harbour).
link(park,campus).
start(park).
finish(airport).
adjacent(X,Y) :- link(X,Y).
{ ride(X,Y) : adjacent(X,Y) } 1 :- station(X).
reach(X) :- start(X).
reach(Y) :- reach(X), ride(X,Y).
:- ride(X,_), not reach(X).
:- finish(X), not reach(X).
#show ride/2.
