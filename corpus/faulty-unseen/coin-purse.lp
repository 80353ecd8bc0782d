% Pay 41 cents with exactly five coins, at most two of a kind.
coin(1;5;10;25;20).
amount(41).
pieces(5).
quantity(0..2).
1 { use(C,N) : quantity(N) } 1 :- coin(C).
paid(S) :- S = #sum { C*N,C : use(C,N) }.
used(K) :- K = #sum { N : use(C,N) }.
:- amount(A), not paid(A).
:- pieces(K), not used(K).

#show use/2.
