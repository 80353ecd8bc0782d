% Night shifts for three days. The doctor is away, and the nurse may not work two nights running.
day(1..3).
staff(doctor; nurse).
away(doctor, 2..3).

1 { night(P, D) : staff(P) } 1 :- day(D).
:- night(P, D), away(P, D).
:- night(P, D), night(P, D + 1).

#show night/2.
