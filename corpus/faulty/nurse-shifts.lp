% One nurse on each shift, no nurse works twice a day, at most one on call.
nurse(amy;ben;cat;dan).
day(1..3).
shift(early;late).
1 {works(N,D,S) : nurse(N)} 1 :- day(D), shift(S).
{oncall(N,D)} :- nurse(N), day(D).
:- day(D), not oncall(_,D).
:- nurse(N), 2 {works(N,D,S)}.
:- 2 {oncall(N,D)}.
:- oncall(N,D), works(N,D,_).
#show works/3.
#show oncall/2.
