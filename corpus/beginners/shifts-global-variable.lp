nurse(ida; jo; kim).
day(1..3).
1 { works(N,D) } 1 :- nurse(N), day(D).
:- works(N,D), works(N,D+1).
:- day(D), not works(_,D).
