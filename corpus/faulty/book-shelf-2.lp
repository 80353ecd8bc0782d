% Five books stand in a row.
book(atlas;bible;comic;diary;epic). slot(1..5).
{ at(B,S) : slot(S) } = 1 :- book(B).
{ at(B,S) : book(B) } = 1 :- slot(S).
left_of(A,B) :- at(A,S), at(B,T), S < T.
% 1. The atlas is left of the comic.
:- not left_of(atlas,comic).
% 2. The diary is next to the epic.
:- not next_to(diary,epic).
% 3. The bible is next to the atlas.
:- not next_to(bible,atlas).
% 4. The comic is in the middle.
at(comic,3).
#show at/2.
