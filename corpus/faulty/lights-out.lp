pos(1..3,1..3).
lit(1,1).
lit(2,2).
lit(3,3).
{ press(X,Y) } :- pos(X,Y).
affects(X,Y,A,B) :- pos(X,Y), pos(A,B), |X-A| + |Y-B| <= 1.
hits(A,B,N) :- pos(A,B), N = #count { X,Y : press(X,Y), affects(X,Y,A,B) }.
flipped(A,B) :- hits(A,B,N), N > 0.
:- lit(A,B), not flipped(A,B).
:- pos(A,B), not lit(A,B), flipped(A,B).
#show press/2.
