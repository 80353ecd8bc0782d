% Three people cross a bridge with one torch, at most two at once, at the slower pace, in 8 minutes.
pace(a,1;b,2;c,5).
step(1..3).
side(0,near;1,far;2,near;3,far).
at(P,near,0) :- pace(P,_).
1 { cross(P,T) : pace(P,_) } 2 :- step(T).
:- cross(P,T), side(T-1,S), not at(P,S,T-1).
at(P,S,T) :- cross(P,T), side(T,S).
at(P,S,T) :- at(P,S,T-1), step(T), not cross(P,T).
takes(T,M) :- step(T), M = #sum { X,P : cross(P,T), pace(P,X) }.
:- #sum { M,T : takes(T,M) } > 8.
:- pace(P,_), not at(P,far,3).

#show cross/2.
