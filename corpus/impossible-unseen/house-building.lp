% Schedule building tasks before the deadline.
task(base,3).
task(walls,4).
task(roof,2).
task(paint,1).
after(walls,base;roof,walls;paint,walls).
deadline(8).
time(0..D) :- deadline(D).
{ start(T,S) : time(S) } = 1 :- task(T,_).
end(T,S+L) :- start(T,S), task(T,L).
:- after(A,B), start(A,S), end(B,E), S < E.
:- end(_,E), deadline(D), E > D.

#show start/2.
