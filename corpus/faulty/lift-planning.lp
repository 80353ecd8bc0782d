% Drive a lift from floor 1 to floor 3 and open the door.
floor(1..3). step(0..3).
at(1,0).
up(T) :- step(T), at(F,T), floor(F+1).
down(T) :- step(T), at(F,T), floor(F-1).
open(T) :- step(T).
:- step(T), 2 { up(T); down(T); open(T) }.
at(F+1,T+1) :- at(F,T), up(T), floor(F).
at(F-1,T+1) :- at(F,T), down(T), floor(F).
at(F,T+1) :- at(F,T), step(T), not up(T), not down(T).
done :- at(3,T), open(T).
:- not done.
#show up/1.
#show down/1.
#show open/1.
