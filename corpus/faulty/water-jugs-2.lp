#const t=6.
step(0..t-1).
cap(small,3).
cap(big,5).
jug(J) :- cap(J,_).
level(J,0,0) :- jug(J).
1 { fill(J,T); empty(J,T); pour(J,K,T) : jug(K), K != J } 1 :- step(T), jug(J).
flow(J,K,M,T) :- pour(J,K,T), level(J,A,T), level(K,B,T), cap(K,C), M = #min { A; C-B }.
level(J,C,T+1) :- fill(J,T), cap(J,C).
level(J,0,T+1) :- empty(J,T).
level(J,A-M,T+1) :- flow(J,_,M,T), level(J,A,T), A >= M.
level(K,B+M,T+1) :- flow(_,K,M,T), level(K,B,T), cap(K,C), B+M <= C.
touched(J,T) :- fill(J,T).
touched(J,T) :- empty(J,T).
touched(J,T) :- pour(J,_,T).
touched(J,T) :- pour(_,J,T).
level(J,A,T+1) :- level(J,A,T), step(T), not touched(J,T).
:- level(J,A,T), level(J,B,T), A < B.
:- not level(big,4,t).
#show fill/2.
#show empty/2.
#show pour/3.
