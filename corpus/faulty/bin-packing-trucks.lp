% Load every parcel on a truck; no truck carries more than its limit.
truck(t1,9). truck(t2,7).
parcel(p1,5). parcel(p2,4). parcel(p3,3). parcel(p4,2).
on(P,t1) | on(P,t2) :- parcel(P,_).
carries(T,P,W) :- on(P,T), parcel(P,W).
ok(T) :- truck(T,M), #sum { W,P : carries(T,P,W) } = M.
:- truck(T,_), not ok(T).
#show on/2.
