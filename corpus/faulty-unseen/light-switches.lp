% Switch lamps one at a time until just lamps 2 and 3 are lit.
lamp(1..3).
time(0..2).
lit(1,0).
1 { up(L,T) : lamp(L); down(L,T) : lamp(L) } 1 :- time(T).
lit(L,T) :- up(L,T).
dark(L,T) :- down(L,T).
lit(L,T+1) :- lit(L,T), not dark(L,T+1), time(T).
:- up(L,T), lit(L,T).
:- down(L,T), not lit(L,T).
goal :- not lit(1,3), lit(2,3), lit(3,3).
:- not goal.

#show up/2.
#show down/2.
