node(1..4).
edge(1,2; 2,3; 3,4; 4,1).
colour(red; green; blue).
paint(N,C) :- node(N), colour(C).
:- edge(M,N), paint(M,C), paint(N,C).
#show paint/2.
