town(1..4).
link(1,2; 2,3; 3,4).
start(1).
visited(X) :- start(X).
visited(Y) :- visited(X), connected(X,Y).
:- town(X), not visited(X).
