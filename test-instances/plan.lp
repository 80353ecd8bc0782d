% A lift goes up one floor a step. The horizon is too short for the goal; try -c horizon=4.
#const horizon = 3.
step(1..horizon).
at(0, 0).

{ up(T) } :- step(T).
at(F + 1, T) :- at(F, T - 1), up(T).
at(F, T) :- at(F, T - 1), step(T), not up(T).
:- not at(4, horizon).

#show up/1.
