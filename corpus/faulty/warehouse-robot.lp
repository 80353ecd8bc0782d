#const horizon=6.
step(1..horizon).
loc(dock;aisle;shelf).
way(dock,aisle;aisle,dock;aisle,shelf;shelf,aisle).
robot(dock,0).
parcel(shelf,0).
action(go(L)) :- loc(L).
action(pick;drop;wait).
1 { do(A,T) : action(A) } 1 :- step(T).
:- do(go(L),T), robot(K,T-1), not way(K,L).
:- do(pick,T), robot(L,T-1), not parcel(L,T-1).
:- do(drop,T), not holding(T-1).
robot(L,T) :- do(go(L),T).
robot(L,T) :- robot(L,T-1), step(T), not do(go(K),T) : loc(K).
holding(T) :- do(pick,T).
parcel(L,T) :- do(drop,T), robot(L,T-1).
parcel(L,T) :- parcel(L,T-1), step(T), not do(pick,T).
:- not parcel(dock,horizon).
#show do/2.
