mast(m1;m2;m3;m4).
channel(1..7).
close(m1,m2;m2,m3;m3,m4;m1,m3).
close(B,A) :- close(A,B).
licensed(m1,1..3).
licensed(m2,3..7).
licensed(m3,1..7).
licensed(m4,2..4).
1 { tune(M,C) : channel(C) } 1 :- mast(M).
:- tune(M,C), not licenced(M,C).
:- close(A,B), tune(A,X), tune(B,Y), X-Y < 2.
#show tune/2.
