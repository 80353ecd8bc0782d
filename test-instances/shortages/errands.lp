% A plan with inertia: each errand stays open until it is run, and one is run in a step.
#const over = 1.
step(1..14). errand(1..14+over).
open(E,0) :- errand(E).
{ run(E,T) } :- open(E,T-1), step(T).
:- run(E,T), run(F,T), E < F.
-open(E,T) :- run(E,T).
open(E,T) :- open(E,T-1), step(T), not -open(E,T).
:- open(E,14).
