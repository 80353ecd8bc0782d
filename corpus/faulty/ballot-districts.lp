village(1..6).
district(north;south).
road(1,2;2,3;3,4;4,5;5,6;6,1).
adj(X,Y) :- road(X,Y).
adj(Y,X) :- road(X,Y).
seat(north,1;south,4).
1 { in(V,D) : district(D) } 1 :- village(V).
linked(V,D) :- seat(D,V), in(V,D).
linked(W,D) :- linked(V,D), adj(V,W), in(W,D).
:- in(V,D), not linked(V,D).
size(D,N) :- district(D), N = #count { D : in(V,D) }.
:- size(D,N), N != 3.
#show in/2.
