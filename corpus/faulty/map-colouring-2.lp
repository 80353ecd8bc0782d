% Colour the regions so that neighbours differ.
region(wa;nt;sa;q;nsw;v).
colour(red;green;blue).
border(wa,nt). border(wa,sa). border(nt,sa). border(nt,q).
border(sa,q). border(sa,nsw). border(sa,v). border(q,nsw). border(nsw,v).
paint(R,C) :- region(R), colour(C).
painted(R) :- paint(R,_).
:- region(R), not painted(R).
:- paint(R,C), paint(R,D), C != D.
:- border(R,S), paint(R,C), paint(S,C).
#show paint/2.
