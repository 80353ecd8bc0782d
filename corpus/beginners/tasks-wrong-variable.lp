task(1..3).
worker(x; y; z).
1 { does(W,T) : worker(W) } 1 :- task(T).
busy(W) :- does(W,T).
:- does(W,T), does(W,U), T != V, task(V).
:- worker(W), not busy(W).
