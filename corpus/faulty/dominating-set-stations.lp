% Build at most two fire stations; each town has one or is next to one.
town(a;b;c;d;e;f).
road(a,b). road(a,c). road(b,c). road(c,d). road(d,e). road(d,f).
near(X,Y) :- road(X,Y).
near(X,Y) :- road(Y,X).
station(T) :- town(T), not nothing(T).
nothing(T) :- town(T), not station(T).
danger(T) :- nothing(T), near(T,U), nothing(U).
:- danger(T).
:- station(A), station(B), station(C), A < B, B < C.
#show station/1.
