% exactly 4, where only 3 can be had; "at most" may be meant
post(1..3). lane(1,2; 2,3).
4 { manned(P) : post(P) } 4.
:- lane(P,Q), not manned(P), not manned(Q).
