% Switch all the lamps on, one at each step.
lamp(1..3).
step(1..3).
lit(2,0).
{press(L,T) : lamp(L)} 1 :- step(T).
lit(L,T) :- press(L,T), not lit(L,T-1).
lit(L,T) :- lit(L,T-1), step(T), not press(L,T).
dark :- lamp(L), not lit(L).
:- dark.
#show press/2.
