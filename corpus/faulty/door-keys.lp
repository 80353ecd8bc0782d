#const n=3.
step(0..n).
fluent(has_key;unlocked;open).
action(take_key;unlock;push).
-holds(F,0) :- fluent(F), -holds(F,0).
1 { occurs(A,I) : action(A) } 1 :- step(I), I < n.
holds(has_key,I+1) :- occurs(take_key,I).
holds(unlocked,I+1) :- occurs(unlock,I), holds(has_key,I).
holds(open,I+1) :- occurs(push,I), holds(unlocked,I).
:- occurs(take_key,I), not -holds(has_key,I).
holds(F,I+1) :- holds(F,I), not -holds(F,I+1), step(I), I < n.
-holds(F,I+1) :- -holds(F,I), not holds(F,I+1), step(I), I < n.
goal :- holds(open,n).
:- not goal.
#show occurs/2.
