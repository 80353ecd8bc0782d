% Keep each variable in a register during its live range.
register(r0;r1;r2).
live(a,1,3). live(b,2,5). live(c,3,4).
live(d,3,6). live(e,6,8).
pinned(a,r0).
alive(V,S..E) :- live(V,S,E).
interferes(V,W) :- alive(V,T), alive(W,T), V != W.
1 { holds(R,V) : register(R) } 1 :- live(V,_,_).
:- pinned(V,R), not holds(R,V).
:- interferes(V,W), holds(R,V), holds(R,W).
#show holds/2.
