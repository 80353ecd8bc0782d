#const n=4.
time(1..n).
spot(door;window;middle).
holds(monkey(door),0).
holds(box(window),0).
action(walk(P)) :- spot(P).
action(push(P)) :- spot(P).
action(climb).
action(grab).
{ occ(A,T) : action(A) } = 1 :- time(T).
adds(walk(P),monkey(P)) :- spot(P).
adds(push(P),(monkey(P);box(P))) :- spot(P).
adds(climb,high).
adds(grab,fed).
dels(A,monkey(Q)) :- adds(A,monkey(P)), spot(Q), P != Q.
dels(A,box(Q)) :- adds(A,box(P)), spot(Q), P != Q.
holds(F,T) :- occ(A,T), adds(A,F).
gone(F,T) :- occ(A,T), dels(A,F).
holds(F,T) :- holds(F,T-1), time(T), not gone(F,T).
at_box(T) :- holds(monkey(P),T), holds(box(P),T).
:- occ(walk(_),T), holds(high,T-1).
:- occ(push(_),T), holds(high,T-1).
:- occ(push(_),T), not at_box(T-1).
:- occ(climb,T), not at_box(T-1).
:- occ(climb,T), holds(high,T).
:- occ(grab,T), not holds(high,T-1).
:- occ(grab,T), not holds(box(middle),T-1).
:- not holds(fed,n).
#show occ/2.
