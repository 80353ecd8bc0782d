nurse(n1;n2;n3;n4;n5).
day(1..7).
shift(early;late;night).
leave(n2,3).
leave(n4,6..7).
1 { works(N,D,S) : nurse(N) } 1 :- day(D), shift(S).
:- nurse(N), day(D), #count { S : works(N,D,S) } != 1.
:- nurse(N), #count { D : works(N,D,night) } != 2.
:- works(N,D,night), works(N,D+1,early).
:- works(N,D,_), leave(N,D).
:- nurse(N), #count { D : works(N,D,_) } < 3.
#show works/3.
