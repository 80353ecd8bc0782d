mast(m1;m2;m3;m4;m5).
channel(1..6).
close(m1,m2;m2,m3;m3,m1;m3,m4;m4,m5).
close(B,A) :- close(A,B).
licensed(m5,2).
{ tuned(M,C) : channel(C) } = 1 :- mast(M).
:- licensed(M,C), not tuned(M,C).
:- close(A,B), tuned(A,C), tuned(B,D), C-D < 2.
#show tuned/2.
