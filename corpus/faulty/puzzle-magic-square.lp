% A 3 by 3 magic square with the numbers 1 to 9.
pos(1..3).
number(1..9).
square(R,C,N) :- pos(R), pos(C), number(N).
:- number(N), #count { R,C : square(R,C,N) } != 1.
:- pos(R), #sum { N,C : square(R,C,N) } != 15.
:- #sum { N,R : square(R,C,N) } != 15.
:- #sum { N,I : square(I,I,N) } != 15.
:- #sum { N,I : square(I,4-I,N), pos(I) } != 15.
#show square/3.
