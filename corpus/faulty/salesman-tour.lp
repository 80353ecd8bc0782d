% Cheapest round trip
city(a;b;c;d).
road(a,b,3). road(b,c,4). road(c,d,2). road(d,a,5). road(a,c,6).
road(Y,X,C) :- road(X,Y,C).
1 {go(X,Y) : road(X,Y,_), city(X)} 1.
1 {go(X,Y) : road(X,Y,_), city(Y)} 1.
seen(Y) :- go(a,Y).
seen(Y) :- seen(X), go(X,Y).
:- city(X), not seen(X).
#minimize{C,X,Y : go(X,Y), road(X,Y,C)}.
#show go/2.
