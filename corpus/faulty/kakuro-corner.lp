white(1,1;1,2;1,3;2,1;2,2;2,3).
run(r1,1,1..3).
run(r2,1..3,2).
run(c1,1..2,1).
run(c2,1..2,2).
run(c3,1..2,3).
total(r1,7;r2,23;c1,7;c2,10;c3,13).
1 { d(R,C,1..9) } 1 :- white(R,C).
:- run(I,R,C), run(I,S,D), (R,C) < (S,D), d(R,C,V), d(S,D,V).
:- total(I,T), not T #sum { V,R,C : d(R,C,V), run(I,R,C) } T.
#show d/3.
