% Four runners: Amy beat Bea, Bea beat Cal, Dov was last, and Cal did not win.
runner(amy;bea;cal;dov).
place(1..4).
1 { finish(R,P) : place(P) } 1 :- runner(R).
:- finish(R,P), finish(S,P), R != S.
:- finish(amy,A), finish(bea,B), A < B.
:- finish(bea,B), finish(cal,C), B < C.
:- not finish(dov,4).
:- finish(cal,1).

#show finish/2.
