% Seat guests at tables of at most 3; couples together, enemies apart.
guest(al;bea;col;dot;eve).
table(1..2).
couple(al,bea). enemy(bea,col). enemy(al,dot).
1 { sit(G,T) : table(T) } 1 :- guest(G).
:- table(T), 4 { sit(G,T) : guest(G) }.
:- couple(A,B), sit(A,T), sit(B,T).
:- enemy(A,B), sit(A,T), sit(B,U).
#show sit/2.
