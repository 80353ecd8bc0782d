% Colour the map so that neighbours differ.
region(wa;nt;sa;q;nsw;v).
colour(red;green;blue).
border(wa,nt). border(wa,sa). border(nt,sa). border(nt,q).
border(sa,q). border(sa,nsw). border(sa,v). border(q,nsw). border(nsw,v).
paint(R,C) :- region(R), colour(C).
painted(R) :- paint(R,C).
:- region(R), not painted(R).
:- paint(R,C1), paint(R,C2), C1 != C2.
:- border(A,B), paint(A,C), paint(B,C).
#show paint/2.
