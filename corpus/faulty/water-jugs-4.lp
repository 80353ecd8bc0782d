% Measure 4 litres with a 3 and a 5 litre jug.
cap(small,3). cap(big,5). step(1..5).
level(J,0,0) :- cap(J,_).
act(fill(J);empty(J)) :- cap(J,_).
act(pour(J,K)) :- cap(J,_), cap(K,_), J != K.
1 { do(A,T) : act(A) } 1 :- step(T).
set(J,C,T) :- do(fill(J),T), cap(J,C).
set(J,0,T) :- do(empty(J),T).
flow(J,K,M,T) :- do(pour(J,K),T), level(J,A,T-1), level(K,B,T-1), cap(K,C), M = #min { A; C-B }.
set(J,A-M,T) :- flow(J,_,M,T), level(J,A,T-1), A >= M.
set(K,B+M,T) :- flow(_,K,M,T), level(K,B,T-1), cap(K,C), B+M <= C.
level(J,L,T) :- set(J,L,T).
level(J,L,T) :- level(J,L,T-1), step(T), not do(fill(J),T), not do(empty(J),T), not do(pour(J,_),T), not do(pour(_,J),T).
:- not level(big,4,5).
#show do/2.
