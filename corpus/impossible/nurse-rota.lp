% Staff every shift; nobody works twice a day or early after a night.
nurse(n1;n2;n3;n4).
day(1..5).
need(early,2). need(night,1).
leave(n1,3). leave(n2,3). leave(n4,5).
{ works(N,D,S) : need(S,_) } 1 :- nurse(N), day(D).
:- day(D), need(S,K), #count { N : works(N,D,S) } != K.
:- works(N,D,_), leave(N,D).
:- works(N,D,night), works(N,D+1,early).
#show works/3.
