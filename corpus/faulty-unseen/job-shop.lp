% Schedule jobs on machines before the deadline.
job(a,2;b,3;c,2;d,1).
machine(a,m1;b,m1;c,m2;d,m2).
before(a,c).
time(0..5).
1 { start(J,T) : time(T) } 1 :- job(J,_).
end(J,T+D) :- start(J,T), job(J,D).
:- before(A,B), end(A,E), start(B,S), S < E.
:- machine(A,M), machine(B,M), A != B, start(A,S), start(B,U), end(A,E), U < E.
:- end(_,E), E > 6.

#show start/2.
