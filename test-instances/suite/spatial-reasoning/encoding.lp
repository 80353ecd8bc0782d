% One RCC-5 relation for each pair of regions, such that every triangle can be drawn.
% may(A,B,R), with A < B, lists the relations left for a pair; other pairs may have any.

relation(equal;inside;around;overlap;apart).

% The sets of four points, as bit masks, are enough to draw every possible triangle.
shape(1..15).
drawn(X,X,equal)   :- shape(X).
drawn(X,Y,inside)  :- shape(X), shape(Y), X != Y, X & Y = X.
drawn(Y,X,around)  :- drawn(X,Y,inside).
drawn(X,Y,apart)   :- shape(X), shape(Y), X & Y = 0.
drawn(X,Y,overlap) :- shape(X), shape(Y), X & Y != 0, X & Y != X, X & Y != Y.
triangle(R,S,T) :- drawn(X,Y,R), drawn(Y,Z,S), drawn(X,Z,T).

pair(A,B) :- region(A), region(B), A < B.
restricted(A,B) :- may(A,B,_).
option(A,B,R) :- may(A,B,R).
option(A,B,R) :- pair(A,B), relation(R), not restricted(A,B).

holds(A,B,R) :- option(A,B,R), not displaced(A,B,R).
displaced(A,B,R) :- option(A,B,R), holds(A,B,S), R != S.
:- holds(A,B,R), holds(B,C,S), holds(A,C,T), not triangle(R,S,T).

#show holds/3.
