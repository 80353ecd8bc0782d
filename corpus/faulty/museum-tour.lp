#const last=4.
hall(lobby;egypt;gems;maps;cafe).
door(lobby,egypt;egypt,gems;gems,maps;maps,cafe;lobby,cafe;egypt,maps).
door(A,B) :- door(B,A).
time(0..last).
in(lobby,0).
1 { in(B,T+1) : door(A,B) } 1 :- in(A,T), T < last.
:- hall(H), time(T), not in(H,T).
:- in(cafe,T), T < 3.
#show in/2.
