size(4).
ix(1..N) :- size(N).
digit(1..N-1) :- size(N).
less((1,1),(1,2)).
less((1,2),(1,3)).
less((3,4),(2,4)).
clue((1,1),1).
1 { put((R,C),D) : digit(D) } 1 :- ix(R), ix(C).
:- clue(P,D), not put(P,D).
:- ix(R), digit(D), 2 { put((R,C),D) : ix(C) }.
:- ix(C), digit(D), 2 { put((R,C),D) : ix(R) }.
:- less(P,Q), put(P,A), put(Q,B), A < B.
#show put/2.
