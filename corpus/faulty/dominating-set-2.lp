% Place two masts so that each town has one or borders a town that has.
town(1..6).
road(1,2). road(2,3). road(3,4). road(4,5). road(5,6).
link(X,Y) :- road(X,Y).
link(X,Y) :- road(Y,X).
{ mast(T) : town(T) } 2.
served(T) :- mast(T).
served(T) :- town(T), mast(U) : link(T,U).
:- town(T), not served(T).
#show mast/1.
