exam(algebra;biology;chem;drama;econ;french).
slot(1..3).
room(hall;gym).
takes(s1,(algebra;biology;chem)).
takes(s2,(drama;econ)).
takes(s3,(algebra;french)).
1 { sched(E,S,R) : exam(E), slot(S), room(R) } 1.
when(E,S) :- sched(E,S,_).
:- exam(E), not when(E,_).
:- sched(E1,S,R), sched(E2,S,R), E1 < E2.
:- takes(X,E1), takes(X,E2), E1 < E2, when(E1,S), when(E2,S).
:- sched(chem,_,gym).
#show sched/3.
