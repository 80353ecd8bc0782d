staff(ann;raj;lee;mia;sam).
office(o1;o2;o3).
desks(o1,2;o2,2;o3,1).
stepfree(o1).
quiet(o2;o3).
needs_stepfree(raj).
needs_quiet(mia;sam).
1 { in(S,O) : office(O) } 1 :- staff(S).
:- desks(O,N), N+1 { in(S,O) : staff(S) }.
access_ok(S) :- staff(S), -needs_stepfree(S).
access_ok(S) :- in(S,O), stepfree(O).
noise_ok(S) :- staff(S), -needs_quiet(S).
noise_ok(S) :- in(S,O), quiet(O).
:- staff(S), not access_ok(S).
:- staff(S), not noise_ok(S).
#show in/2.
