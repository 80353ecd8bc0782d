% Find a vertex cover with at most three vertices.
vertex(1..6).
edge(1,2;1,3;2,4;3,4;4,5;5,6).
limit(3).
in(X) :- vertex(X), not out(X).
out(X) :- vertex(X), not in(X).
:- edge(X,Y), out(X).
:- edge(X,Y), out(Y).
:- limit(K), #count { X : in(X) } > K.

#show in/1.
