% Three neighbours live in houses 1 to 3 and own different pets.
person(alice;bob;carol).
house(1..3).
pet(cat;dog;fish).
1 { lives(P,H) : house(H) } 1 :- person(P).
1 { owns(P,A) : pet(A) } 1 :- person(P).
:- lives(P,H), lives(Q,H), P != Q.
:- owns(P,A), owns(Q,A), P != Q.
% Clue 1: the dog owner lives in house 2.
:- owns(P,dog), lives(P,2).
% Clue 2: Bob lives in the middle.
:- not lives(bob,2).
% Clue 3: Alice owns the cat, and Carol has no dog.
:- not owns(alice,cat).
:- owns(carol,dog).
% Clue 4: the fish owner lives right of the cat owner.
:- owns(P,fish), owns(Q,cat), lives(P,H), lives(Q,G), H > G.
#show lives/2.
#show owns/2.
