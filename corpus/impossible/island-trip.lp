road(port,village).
road(village,mill).
road(mill,port).
road(mill,bridge).
road(bridge,castle).
road(castle,tower).
closed(bridge).
origin(port).
destination(tower).
{ use(X,Y) } :- road(X,Y), not closed(X), not closed(Y).
reached(X) :- origin(X).
reached(Y) :- reached(X), use(X,Y).
:- destination(X), not reached(X).
#show use/2.
