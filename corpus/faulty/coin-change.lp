coin(1;5;10;25).
stock(1,4;5,2;10,3;25,2).
amount(68).
use(C,0..N) :- stock(C,N).
paid(S) :- S = #sum { C*K,C : use(C,K) }.
:- amount(A), not paid(A).
:- #sum { K,C : use(C,K) } > 8.
#show use/2.
