% Find a round trip along one-way roads that visits each town once.
town(1..5).
depot(1).
road(1,2). road(2,3). road(3,1). road(3,4).
road(4,5). road(5,3). road(4,2).
1 { drive(X,Y) : road(X,Y) } 1 :- town(X).
1 { drive(X,Y) : road(X,Y) } 1 :- town(Y).
seen(Y) :- depot(X), drive(X,Y).
seen(Y) :- seen(X), drive(X,Y).
:- town(X), not seen(X).
#show drive/2.
