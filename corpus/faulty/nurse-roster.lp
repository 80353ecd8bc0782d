% Staff two shifts a day; at most three shifts each, no early after a late.
nurse(n1;n2;n3;n4). day(1..5).
shift(early;late).
leave(n1,2). leave(n3,5).
1 { works(N,D,S) : nurse(N) } 1 :- day(D), shift(S).
:- works(N,D,early), works(N,D,late).
:- works(N,D,late), works(N,D+1,early).
:- works(N,D,_), leave(N,D).
:- nurse(N), #count { D : works(M,D,S) } > 3.
% n2 opens the week
:- not works(n2,1,morning).
#show works/3.
