% Load parcels on vans within their capacity.
parcel(a,4;b,3;c,5;d,2;e,4).
van(1..2).
capacity(10).
fragile(b).
heavy(c).
1 { load(P,V) : van(V) } 1 :- parcel(P,_).
:- capacity(C), #sum { W,P : load(P,V), parcel(P,W) } > C.
:- load(P,V), load(Q,V), fragile(P), heavy(Q).

#show load/2.
