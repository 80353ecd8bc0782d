% Drivers' hours: two routes take equally long, so they share a tuple of the sum.
#const over = 1.
day(1..10). route(north,6; south,6; coast,9). driver(1..10).
{ drives(P,D,R) : route(R,_) } 1 :- driver(P), day(D).
% Each route needs two drivers a day.
:- day(D), route(R,_), #count { P : drives(P,D,R) } < 2.
% Nobody drives more hours than the law allows.
:- driver(P), #sum { H,D : drives(P,D,R), route(R,H) } > 42-3*over.
