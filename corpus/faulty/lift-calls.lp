#const h=5.
floor(1..4).
time(0..h-1).
lift(1,0).
waiting(3,0;4,0).
1 { up(T); down(T); serve(T) } 1 :- time(T).
lift(F+1,T+1) :- lift(F,T), up(T).
lift(F-1,T+1) :- lift(F,T), down(T).
lift(F,T+1) :- lift(F,T), time(T), not down(T).
:- lift(F,T), not floor(F).
:- lift(F,T), lift(G,T), F < G.
served(F,T) :- serve(T), lift(F,T).
waiting(F,T+1) :- waiting(F,T), time(T), not served(F,T).
:- waiting(F,h-1).
#show up/1.
#show down/1.
#show serve/1.
