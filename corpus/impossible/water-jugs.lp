% Measure an amount of water by filling, emptying and pouring jugs.
jug(small,4). jug(big,6).
wanted(3).
step(1..5).
action(fill(J);empty(J)) :- jug(J,_).
action(pour(J,K)) :- jug(J,_), jug(K,_), J != K.
level(J,0,0) :- jug(J,_).
{ do(A,T) : action(A) } 1 :- step(T).
poured(J,K,L,T) :- do(pour(J,K),T), level(J,L,T-1), level(K,M,T-1), jug(K,C), L <= C-M.
poured(J,K,C-M,T) :- do(pour(J,K),T), level(J,L,T-1), level(K,M,T-1), jug(K,C), L > C-M.
set(J,C,T) :- do(fill(J),T), jug(J,C).
set(J,0,T) :- do(empty(J),T).
set(J,L-Q,T) :- poured(J,_,Q,T), level(J,L,T-1), Q <= L.
set(K,M+Q,T) :- poured(_,K,Q,T), level(K,M,T-1), jug(K,C), M+Q <= C.
level(J,L,T) :- set(J,L,T).
level(J,L,T) :- level(J,L,T-1), step(T), not set(J,_,T).
:- wanted(W), not level(_,W,_).
#show do/2.
