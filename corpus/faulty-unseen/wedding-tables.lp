% Seat guests at tables for at most three.
guest(a;b;c;d;e;f;g).
table(1..3).
couple(a,b;c,d).
feud(a,c).
1 { sit(G,T) : table(T) } 1 :- guest(G).
:- table(T), #count { G : sit(G,T) } != 3.
:- couple(X,Y), sit(X,T), not sit(Y,T).
:- feud(X,Y), sit(X,T), sit(Y,U).

#show sit/2.
