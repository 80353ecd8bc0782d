% Every two teams meet, and no team plays twice in a round.
#const over = 1.
team(1..12). round(1..11-over).
1 { match(A,B,R) : round(R) } 1 :- team(A), team(B), A < B.
plays(A,B,R) :- match(A,B,R).
plays(B,A,R) :- match(A,B,R).
busy(A,R,N) :- team(A), round(R), N = #count { B : plays(A,B,R) }.
:- busy(A,R,N), N > 1.
