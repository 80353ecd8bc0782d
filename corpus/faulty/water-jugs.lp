#const n=6.
t(0..n).
act(fill_big;fill_small;empty_big;empty_small;big_to_small;small_to_big).
state(0,0,0).
1 { do(A,T) : act(A) } 1 :- t(T), T < n.
state(5,S,T+1) :- state(B,S,T), do(fill_big,T).
state(B,3,T+1) :- state(B,S,T), do(fill_small,T).
state(0,S,T+1) :- state(B,S,T), do(empty_big,T).
state(B,0,T+1) :- state(B,S,T), do(empty_small,T).
state(B-M,S+M,T+1) :- state(B,S,T), do(big_to_small,T), M = #min { X : X = (B;3-S) }.
state(B+M,S-M,T+1) :- state(B,S,T), do(small_to_big,T), M = #min { X : X = (S;5-B) }.
goal(T) :- state(4,_,T).
:- t(T), not goal(T).
#show do/2.
