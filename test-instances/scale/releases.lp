% Install the fewest and newest releases of n packages. The dependencies are computed, so that the
% file stays small, and the oldest releases always work together.
#const n = 5000.
release(1..n,1..3).
needs(P,V,(P*7919 + V*104729 + K*613) \ 10007 \ (P/8) + 1) :- release(P,V), P >= 8, K = 1..2.
breaks(P,V,(P*4099 + V*37) \ n + 1) :- release(P,V), V > 1.
wanted(n).

{ install(P,V) : release(P,V) } 1 :- release(P,1).
has(P) :- install(P,_).
:- wanted(P), not has(P).
:- install(P,V), needs(P,V,Q), not has(Q).
:- install(P,V), breaks(P,V,Q), has(Q), P != Q.
#minimize { 4-V,P : install(P,V) }.
#show install/2.
