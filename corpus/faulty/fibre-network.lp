site(hub;a;b;c;d).
cable(hub,a,3;hub,b,5;a,b,1;a,c,4;b,d,2;c,d,6).
arc(X,Y,W) :- cable(X,Y,W).
arc(Y,X,W) :- cable(X,Y,W).
1 { lay(X,Y) : arc(X,Y,_) } 1 :- site(Y).
feeds(X,Y) :- lay(X,Y).
feeds(X,Z) :- feeds(X,Y), lay(Y,Z).
:- feeds(X,X).
:- site(S), S != hub, not feeds(hub,S).
#minimize { W,X,Y : lay(X,Y), arc(X,Y,W) }.
#show lay/2.
