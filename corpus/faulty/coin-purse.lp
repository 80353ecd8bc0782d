% Pay 62 cents with exactly five coins; not every kind need be used.
coin(1;5;10;25;50).
amount(1..5).
1 { use(C,N) : amount(N) } 1 :- coin(C).
% The number of coins
:- #sum { N,C : use(C,N) } != 5.
% Their value
:- #sum { N*C,C : use(C,N) } != 62.

#show use/2.
