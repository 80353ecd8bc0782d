% Vertex cover of size at most 3.
v(1). v(2). v(3). v(4). v(5).
e(1,2). e(2,3). e(3,4). e(4,5). e(5,1).
taken(V) :- v(V).
howmany(N) :- N = #count { V : taken(V) }.
toobig :- howmany(N), N > 3.
badedge :- e(A,B), not taken(A), not taken(B).
:- toobig.
:- badedge.
#show taken/1.
