town(a;b;c;d).
dist(a,b,4;a,c,9;a,d,12;b,c,5;b,d,8;c,d,3).
dist(Y,X,D) :- dist(X,Y,D).
dist(X,X,0) :- town(X).
2 { station(T) : town(T) } 2.
nearest(T,M) :- town(T), M = #max { D : station(S), dist(T,S,D) }.
:- nearest(T,M), M > 4.
:- station(a), station(d).
#show station/1.
