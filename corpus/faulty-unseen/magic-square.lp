% Fill a 3 by 3 magic square with 1 to 9.
idx(1..3).
num(1..9).
total(15).
1 { x(R,C,N) : num(N) } 1 :- idx(R), idx(C).
:- num(N), not 1 { x(R,C,N) } 1.
:- idx(R), total(T), #sum { N : x(R,_,N) } != T.
:- idx(C), total(T), #sum { N : x(_,C,N) } != T.
:- total(T), #sum { N : x(I,I,N) } != T.
:- total(T), #sum { N : x(I,3-I,N) } != T.
:- not x(1,2,1).

#show x/3.
