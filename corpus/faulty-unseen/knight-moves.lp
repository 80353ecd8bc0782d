% Move a knight from one corner of a 4 by 4 board to the opposite one.
sq(1..4,1..4).
time(1..2).
at(1,1,0).
jump(X,Y,A,B) :- sq(X,Y), sq(A,B), |X-A| = 1, |Y-B| = 2, |X-A| = 2, |Y-B| = 1.
1 { at(A,B,T) : jump(X,Y,A,B) } 1 :- at(X,Y,T-1), time(T).
done :- at(4,4,_).
:- not done.

#show at/3.
