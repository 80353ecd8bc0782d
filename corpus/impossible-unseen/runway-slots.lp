% Land each plane in its window, with a gap between landings.
window(p1,0,3).
window(p2,1,4).
window(p3,2,5).
window(p4,8,12).
gap(3).
{ land(P,A..B) } = 1 :- window(P,A,B).
:- land(P,S), land(Q,T), P < Q, gap(G), |S-T| < G.
#minimize { T,P : land(P,T) }.

#show land/2.
