% this total includes owes/3 at every step, W = 0 too
week(0..1). owes(ann,5,0). owes(bo,7,0).
{ pays(P,W) } :- owes(P,_,W), week(W).
owes(P,M,W+1) :- owes(P,M,W), week(W), not pays(P,W).
:- #sum { M,P,W : owes(P,M,W) } > 6.
