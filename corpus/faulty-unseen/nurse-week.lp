% Roster nurses: two on each day, each works three to five days.
nurse(ana;ben;cho;dee).
day(1..7).
leave(ana,1;ben,6;dee,7).
{ works(N,D) } :- nurse(N), day(D).
:- day(D), #count { N : works(N,D) } = 2.
:- nurse(N), #count { D : works(N,D) } <= 5.
:- nurse(N), #count { D : works(N,D) } >= 3.
:- works(N,D), leave(N,D).

#show works/2.
