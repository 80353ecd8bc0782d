% Three teams meet once each in three rounds.
team(1..3).
round(1..3).
pair(A,B) :- team(A), team(B), A < B.
1 {game(A,B,R) : round(R)} 1 :- pair(A,B).
plays(A,B,R) :- game(A,B,R).
plays(B,A,R) :- game(A,B,R).

:- team(A), round(R), not 1 {plays(A,B,R)} 1.
#show game/3.
