% Turn on all lamps, pressing one switch per step.
lamp(1..3).
step(0..2).
holds(off(L),0) :- lamp(L).
1 { occurs(press(L),T) : lamp(L) } 1 :- step(T).
holds(on(L),T+1) :- occurs(press(L),T), holds(off(L),T).
holds(off(L),T+1) :- occurs(press(L),T), holds(on(L),T).
holds(off(L),T+1) :- holds(off(L),T), step(T), not occurs(press(L),T).
:- lamp(L), not holds(on(L),3).
#show occurs/2.
