% A three-digit code: the middle digit is the mean of the others, the first is twice the last, and the digits sum to 18.
place(first;middle;last).
digit(0..9).
1 { d(P,D) : digit(D) } 1 :- place(P).
code(A,B,C) :- d(first,A), d(middle,B), d(last,C).
:- code(A,B,C), B != A+C/2.
:- code(A,_,C), A != 2*C.
:- code(A,B,C), A+B+C != 18.

#show code/3.
