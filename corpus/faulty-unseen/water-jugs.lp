% Measure two litres with jugs of four and three litres.
step(0..3).
act(fill_a;fill_b;empty_a;pour_ba).
st(0,0,0).
{ do(A,T) : act(A) } = 1 :- step(T).
st(4,B,T+1) :- st(_,B,T), do(fill_a,T).
st(A,3,T+1) :- st(A,_,T), do(fill_b,T).
st(0,B,T+1) :- st(_,B,T), do(empty_a,T).
st(A+B,0,T+1) :- st(A,B,T), do(pour_ba,T), A+B <= 4.
st(4,A+B-4,T+1) :- st(A,B,T), do(pour_ba,T), A+B > 4.
goal(T) :- st(_,2,T).
:- step(T), not goal(T).

#show do/2.
