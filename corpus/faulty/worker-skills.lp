% Each job goes to a different worker who can do it.
worker(al,bea,carl).
job(paint).
job(wire).
job(plumb).
can(al,paint). can(al,wire). can(bea,wire). can(carl,plumb). can(carl,paint).
1 {does(W,J) : worker(W)} 1 :- job(J).
:- does(W,J), not can(W,J).
:- does(W,J), does(W,K), J != K.
#show does/2.
