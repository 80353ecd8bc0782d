% Collect keys and open doors to reach the exit.
start(hall).
exit(yard).
door(hall,study,brass).
door(study,vault,iron).
door(hall,yard,gold).
key(brass,hall).
key(iron,vault).
key(gold,vault).
reach(R) :- start(R).
have(K) :- key(K,R), reach(R).
{ open(A,B) } :- door(A,B,K), reach(A), have(K).
reach(B) :- open(_,B).
:- exit(R), not reach(R).

#show open/2.
