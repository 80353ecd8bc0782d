% Assign channels to masts with the required separation.
mast(m1;m2;m3;m4).
channel(1..5).
gap(m1,m2,2).
gap(m2,m3,3).
gap(m1,m3,3).
gap(m3,m4,1).
1 { tuned(M,C) : channel(C) } 1 :- mast(M).
:- gap(M,N,G), tuned(M,C), tuned(N,D), |C-D| < G.
#show tuned/2.
