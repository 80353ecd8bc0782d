person(ann;bob;cal;dee).
pet(cat;dog;fish;parrot).
floor(1..4).
1 { owns(P,A) : pet(A) } 1 :- person(P).
1 { owns(P,A) : person(P) } 1 :- pet(A).
1 { lives(P,F) : floor(F) } 1 :- person(P).
1 { lives(P,F) : person(P) } 1 :- floor(F).
:- not owns("Ann","parrot").
:- owns(P,dog), not lives(P,1).
:- not lives("Cal",3).
:- owns(P,cat), lives(P,F), lives(ann,G), F != G+1.
:- owns(bob,dog).
#show owns/2.
#show lives/2.
