guest(ann; bo; cy; di).
table(1..2).
1 { sits(G,T) : table(T) } 1 :- guest(G).
used(T) :- sits(g,T), guest(G).
:- table(T), not used(T).
