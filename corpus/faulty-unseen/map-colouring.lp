% Colour the regions so that neighbours differ.
region(wa;nt;sa;q;nsw;v).
border(wa,nt;wa,sa;nt,sa;nt,q;sa,q;sa,nsw;sa,v;q,nsw;nsw,v).
col(R,red) :- region(R).
col(R,green) :- region(R).
col(R,blue) :- region(R).
done(R) :- col(R,_).
:- region(R), not done(R).
:- col(R,C), col(R,D), C != D.
:- border(A,B), col(A,C), col(B,C).

#show col/2.
