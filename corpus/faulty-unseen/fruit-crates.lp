% Three crates are all labelled wrongly. A fruit drawn from the one labelled mixed is an apple.
kind(apples;oranges;mixed).
crate(K) :- kind(K).
can_give(apples,apple;oranges,orange;mixed,apple;mixed,orange).
drawn(mixed,apple).
1 { holds(C,K) : kind(K) } 1 :- crate(C).
:- holds(C,K), holds(D,K), C != D.
:- holds(C,C).
:- drawn(C,F), kind(K), not can_give(K,F).

#show holds/2.
