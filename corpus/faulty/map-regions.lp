region(wa;nt;sa;qld;nsw;vic;tas).
colour(red).
colour(green).
colour(blue).
border(wa,nt;wa,sa;nt,sa;nt,qld;sa,qld;sa,nsw;sa,vic;qld,nsw;nsw,vic).
border(X,Y) :- border(Y,X).
painted(R,C) :- region(R), colour(C).
done(R) :- painted(R,C).
:- region(R), not done(R).
:- painted(R,C1), painted(R,C2), C1 != C2.
:- border(X,Y), painted(X,C), painted(Y,C).
#show painted/2.
