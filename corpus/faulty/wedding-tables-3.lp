% Seat guests at tables of at most three; couples together, enemies apart.
guest(1..7).
table(a;b;c).
couple(1,2). couple(3,4).
enemy(1,3). enemy(5,6).
1 {sit(G,T) : table(T)} 1 :- guest(G).
:- table(T), not 3 {sit(G,T) : guest(G)} 3.
:- couple(X,Y), table(T), not sit(Y,T).
:- enemy(X,Y), sit(X,T), sit(Y,T).
#show sit/2.
