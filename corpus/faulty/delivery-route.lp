% Find a path from the depot to the shop no longer than 9.
place(depot;a;b;c;shop).
road(depot,a,2). road(depot,b,5). road(a,b,1). road(a,c,6). road(b,c,2). road(c,shop,3).
{ drive(X,Y) } :- road(X,Y,_).
visited(depot).
visited(Y) :- visited(X), drive(X,Y).
:- drive(X,_), not visited(X).
:- visited(X), not 1 { drive(X,Y) } 1.
:- visited(Y), not 1 { drive(X,Y) } 1.
:- not visited(shop).
:- #sum { D,X,Y : drive(X,Y), road(X,Y,D) } > 9.
#show drive/2.
