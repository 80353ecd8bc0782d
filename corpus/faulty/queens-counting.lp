% Five queens with cardinality constraints.
idx(1..5).
down(-4..4). up(2..10).
{ queen(I,J) } :- idx(I), idx(J).
:- idx(I), not 1 { queen(I,J) : idx(J) } 1.
:- idx(J), not 1 { queen(I,J) : idx(I) } 1.
:- down(D), not 1 { queen(I,J) : idx(I), idx(J), I-J = D } 1.
:- up(D), not 1 { queen(I,J) : idx(I), idx(J), I+J = D } 1.
#show queen/2.
