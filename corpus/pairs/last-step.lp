% nothing can derive leaves/1 for the last step, 4
step(1..4). stop(a; b; c).
1 { bus(S,T) : stop(S) } 1 :- step(T).
leaves(T) :- bus(S,T), bus(R,T+1), S != R.
:- step(T), not leaves(T).
