% Four teams meet once each over three rounds.
team(1..4).
round(1..3).
{ game(H,A,R) } :- team(H), team(A), H != A, round(R).
plays(T,U,R) :- game(T,U,R).
plays(T,U,R) :- game(U,T,R).
:- game(H,A,R), game(A,H,R).
:- team(T), round(R), not 1 { plays(T,U,R) } 1.
:- team(T), team(U), not 1 { plays(T,U,R) } 1.
:- team(T), not game(T,_,_).
#show game/3.
