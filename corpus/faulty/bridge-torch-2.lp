% Three people cross a bridge with one torch, at most two at a time, in 8 minutes.
pace(ann,1). pace(bo,2). pace(cy,5).
step(1..3).
side(P,0,0) :- pace(P,_).
torch(T,T\2) :- T = 0..3.
cross(P,T) :- step(T), side(P,S,T-1), torch(T-1,S).
:- step(T), not 1 { cross(P,T) : pace(P,_) } 2.
side(P,1-S,T) :- cross(P,T), side(P,S,T-1).
side(P,S,T) :- side(P,S,T-1), step(T), not cross(P,T).
takes(T,M) :- step(T), M = #max { D : cross(P,T), pace(P,D); 0 }.
:- #sum { M,T : takes(T,M) } > 8.
:- pace(P,_), not side(P,1,3).
#show cross/2.
