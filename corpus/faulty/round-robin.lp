#const teams=4.
team(1..teams).
round(1..teams-1).
{ game(H,A,R) } :- team(H), team(A), H != A, round(R).
plays(T,R) :- game(T,_,R).
plays(T,R) :- game(_,T,R).
:- team(T), round(R), not plays(T,R).
:- team(T), round(R), 2 { game(T,A,R) ; game(H,T,R) }.
met(H,A) :- game(H,A,_).
:- team(X), team(Y), X != Y, not met(X,Y).
:- team(T), 3 { game(T,A,R) }.
#show game/3.
