% Three children fly different kites at different heights.
child("Eli";"Fay";"Gil").
kite("box";"delta";"dragon").
height(20;30;40).
1 { flies(C,K) : kite(K) } 1 :- child(C).
1 { flies(C,K) : child(C) } 1 :- kite(K).
1 { reaches(C,H) : height(H) } 1 :- child(C).
1 { reaches(C,H) : child(C) } 1 :- height(H).
% Fay flies the dragon.
:- flies("Fay","dragon").
% The dragon is at 40 metres.
:- flies(C,"dragon"), reaches(C,40).
% Eli's kite is lower than Gil's, which is lower than Fay's.
:- reaches("Eli",A), reaches("Gil",B), A >= B.
:- reaches("Gil",A), reaches("Fay",B), A >= B.
% Gil does not fly the dragon and Eli flies the box kite.
:- flies("Gil","dragon").
:- not flies("Eli","box").
#show flies/2.
#show reaches/2.
