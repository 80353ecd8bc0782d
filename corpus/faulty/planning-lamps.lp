% Switch on all lamps, one switch per time step.
lamp(hall;desk;porch).
time(1..3).
off(L,0) :- lamp(L).
1 { press(L,T) : lamp(L) } 1 :- time(T).
:- press(L,T), not off(L,T-1).
lit(L,T) :- press(L,T).
off(L,T) :- off(L,T-1), time(T), not press(L,T).
goal :- lit(hall,3), lit(desk,3), lit(porch,3).
:- not goal.
#show press/2.
