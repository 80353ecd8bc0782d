nurse(n1;n2;n3;n4).
day(1..5).
shift(early;late).
leave(n1,2;n3,5).
1 { works(N,D,S) : nurse(N), day(D) } 1 :- shift(S).
:- works(N,D,early), works(N,D,late).
:- works(N,D,late), works(N,D+1,early).
:- leave(N,D), works(N,D,_).
load(N,K) :- nurse(N), K = #count { D : works(N,D,_) }.
:- load(N,K), K < 2.
:- load(N,K), K > 3.
#show works/3.
