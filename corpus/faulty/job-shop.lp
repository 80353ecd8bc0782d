#const deadline=9.
op(a1,lathe,2;a2,drill,3;b1,drill,2;b2,lathe,3;c1,lathe,1;c2,drill,2).
before(a1,a2;b1,b2;c1,c2).
time(0..deadline).
1 { start(O,T) : time(T) } 1 :- op(O,_,_).
end(O,T+D) :- start(O,T), op(O,_,D).
:- end(O,E), E > deadline.
:- before(A,B), end(A,E), start(B,S), S < E.
same_machine(A,B) :- op(A,M,_), op(B,M,_).
overlap(A,B) :- start(A,S), end(A,E), start(B,T), S <= T, T < E.
:- same_machine(A,B), overlap(A,B).
#show start/2.
