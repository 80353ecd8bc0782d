% Measure 2 litres with jugs of 3 and 4 litres.
#const steps=3.
act(fill;empty;pour).
t(1..steps).
jugs(0,0,0).
1 {do(A,T) : act(A)} 1 :- t(T).
jugs(3,B,T) :- do(fill,T), jugs(A,B,T-1).
jugs(A,0,T) :- do(empty,T), jugs(A,B,T-1).
jugs(0,A+B,T) :- do(pour,T), jugs(A,B,T-1), A+B <= 4.
jugs(A+B-4,4,T) :- do(pour,T), jugs(A,B,T-1), A+B > 4.
goal :- jugs(2,_,_).
:- not goal.
#show do/2.
