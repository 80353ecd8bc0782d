% Vertex cover with at most k vertices
#const k=3.
v(1..6).
e(1,2). e(1,3). e(2,4). e(3,4). e(4,5). e(5,6).
{cover(X) : v(X)}.

% every edge has an end in the cover
:- e(X,Y), not cover(X).
:- e(X,Y), not cover(Y).
:- #count{X : cover(X)} > k.
#show cover/1.
