runner(eve;finn;gus;hal;ivy).
place(1..5).
1 { finish(R,P) : place(P) } 1 :- runner(R).
:- finish(A,P), finish(B,P), A != B.
:- finish(eve,P), finish(finn,Q), P < Q.
:- finish(gus,1).
:- finish(gus,5).
:- finish(hal,P), finish(ivy,Q), P = Q+1.
:- finish(finn,3).
:- finish(finn,P), P \ 2 = 0.
:- finish(finn,P), finish(hal,Q), P > Q.
:- finish(eve,2).
:- finish(finn,P), finish(gus,Q), P < Q.
:- finish(eve,P), finish(ivy,Q), |P-Q| != 3.
:- finish(hal,P), finish(finn,Q), |P-Q| != 2.
#show finish/2.
