% Single round robin for four teams.
team(1..4).
round(1..3).
away_first(1).
{ game(A,B,R) } :- team(A), team(B), round(R), A != B.
plays(A,B,R) :- game(A,B,R).
plays(B,A,R) :- game(A,B,R).
:- team(A), round(R), #count { B : plays(A,B,R) } != 1.
:- team(A), team(B), not plays(A,B,_).
:- away_first(A), game(A,_,1).

#show game/3.
