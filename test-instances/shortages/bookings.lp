% Bookings of several hours share one hall, and the limit speaks of the hours that they occupy.
#const over = 1.
hour(1..36-over). length(B,2+B\3) :- B = 1..12.
1 { starts(B,H) : hour(H), hour(H+L-1) } 1 :- length(B,L).
occupies(B,H..H+L-1) :- starts(B,H), length(B,L).
:- hour(H), #count { B : occupies(B,H) } > 1.
