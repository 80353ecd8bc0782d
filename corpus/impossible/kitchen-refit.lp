job(strip,2;plumb,3;wire,2;plaster,2;fit,3).
after(plumb,strip).
after(wire,strip).
after(plaster,plumb).
after(plaster,wire).
after(fit,plaster).
due(fit,9).
day(0..14).
1 { starts(J,D) : day(D) } 1 :- job(J,_).
ends(J,D+L) :- starts(J,D), job(J,L).
:- after(J,K), starts(J,S), ends(K,E), S < E.
:- due(J,D), ends(J,E), E > D.
#show starts/2.
