nurse(1..6).
senior(1;2;3).
ward(a;b).
1 { posted(N,W) : ward(W) } 1 :- nurse(N).
staff(W,K) :- ward(W), K = #count { N : posted(N,W) }.
seniors(W,K) :- ward(W), K = #count { N : posted(N,W), senior(N) }.
:- staff(W,K), K < 3.
percent(W,S/K*100) :- seniors(W,S), staff(W,K), K > 0.
:- percent(W,P), P < 30.
#show posted/2.
