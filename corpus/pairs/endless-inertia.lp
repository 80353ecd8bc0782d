% this keeps lift as it was, even where go(_,T) changes it
floor(a; b; c). step(0..2). lift(a,0).
{ go(G,T) : floor(G) } 1 :- step(T).
lift(G,T+1) :- go(G,T).
lift(F,T+1) :- lift(F,T), step(T).
:- lift(a,3).
