node(1..3).
edge(1,2).
edge(2,3).
edge(3,1).
colour(1..2).
1 { paint(N,C) : colour(C) } 1 :- node(N).
:- edge(M,N), paint(M,C), paint(N,C).
