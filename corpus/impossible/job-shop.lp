% Schedule the operations of each job in order on their machines.
op(j1,1,saw,3). op(j1,2,drill,2).
op(j2,1,saw,2). op(j2,2,drill,4).
deadline(7).
time(0..D) :- deadline(D).
1 { start(J,I,T) : time(T) } 1 :- op(J,I,_,_).
end(J,I,T+L) :- start(J,I,T), op(J,I,_,L).
busy(M,J,I,T..T+L-1) :- start(J,I,T), op(J,I,M,L).
:- end(J,I,E), start(J,I+1,T), T < E.
:- busy(M,J,I,T), busy(M,K,H,T), (J,I) < (K,H).
:- end(_,_,E), deadline(D), E > D.
#show start/3.
