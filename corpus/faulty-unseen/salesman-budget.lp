% Visit all towns in a round trip of cost at most 14.
town(a;b;c;d).
road(a,b,3;b,c,4;c,d,2;d,a,5;a,c,6;b,d,7;c,b,4;d,b,3;b,a,3).
1 { go(X,Y) : road(X,Y,_) } 1 :- town(X).
1 { go(X,Y) : road(X,Y,_) } 1 :- town(Y).
seen(Y) :- go(a,Y).
seen(Y) :- seen(X), go(X,Y).
:- town(X), not seen(X).
cost(S) :- S = #sum { C,X,Y : road(X,Y,C) }.
:- cost(S), S > 14.

#show go/2.
