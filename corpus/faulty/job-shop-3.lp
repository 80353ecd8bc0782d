% Schedule tasks on machines before the deadline.
task(t1,m1,2). task(t2,m2,3). task(t3,m2,1). task(t4,m1,3).
before(t1,t2). before(t3,t4).
time(0..6). deadline(6).
{ start(T,S) : time(S) } = 1 :- task(T,_,_).
end(T,S+D) :- start(T,S), task(T,_,D).
E <= S :- before(A,B), end(A,E), start(B,S).
E > D :- end(_,E), deadline(D).
busy(T,M,X) :- task(T,M,_), start(T,S), end(T,E), time(X), S <= X, X < E.
A = B :- busy(A,M,X), busy(B,M,X).
#show start/2.
