worker(amy;bill;cass).
day(fri;sat;sun).
shift(am,4;pm,5).
cannot(bill,sun).
1 { on(W,D,S) : worker(W) } 1 :- day(D), shift(S,_).
:- on(W,D,am), on(W,D,pm).
:- on(W,D,_), cannot(W,D).
hours(W,H) :- worker(W), H = #sum { L,D,S : on(W,D,S), shift(S,L) }.
:- hours(W,H), H < 10.
:- hours(W,H), H > 14.
:- not on(cass,"Sat",am).
#show on/3.
