% Four books stand in positions 1 to 4.
book(atlas;bible;comic;diary).
position(1..4).
1 { at(B,P) : position(P) } 1 :- book(B).
:- at(A,P), at(B,P), A != B.
% The atlas is somewhere left of the comic.
:- at(atlas,P), position(Q), Q > P, not at(comic,Q).
% The diary is last.
:- not at(diary,4).
% The bible is at an end.
:- not at(bible,1), not at(bible,4).
#show at/2.
