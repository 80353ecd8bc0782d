town(a;b;c;d;e).
road(a,b;b,c;c,d;d,e;e,a;b,d;c,a;d,b;a,c).
depot(a).
{ drive(X,Y) } :- road(X,Y).
:- drive(X,Y), drive(X,Z), Y != Z.
:- drive(X,Z), drive(Y,Z), X != Y.
visited(Y) :- visited(X), drive(X,Y).
:- town(X), not visited(X).
#show drive/2.
