% Jobs with durations on two machines, done by time 6
job(1..4). machine(m1;m2). time(0..6).
dur(1,3). dur(2,2). dur(3,4). dur(4,2).
1 {on(J,M) : machine(M)} 1 :- job(J).
1 {start(J,T) : time(T)} 1 :- job(J).
end(J,T+D) :- start(J,T), dur(J,D).
:- end(J,E), E > 6.
overlap(A,B) :- start(A,S), end(A,E), start(B,T), S <= T, T < E.
:- overlap(A,B), on(A,M), on(B,M).
#show on/2.
#show start/2.
