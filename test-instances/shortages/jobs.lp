% Jobs of several steps on one machine, with the limit as an overlap of start times.
#const over = 1.
time(1..36-over). takes(J,2+J\3) :- J = 1..12.
1 { start(J,T) : time(T), time(T+D-1) } 1 :- takes(J,D).
:- start(J,T), start(K,U), takes(J,D), J != K, T <= U, U < T+D.
