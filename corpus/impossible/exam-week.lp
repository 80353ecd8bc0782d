exam(maths;physics;latin;music;art).
slot(1..3).
sits(ann,maths;ann,physics;ann,latin).
sits(bob,maths;bob,music).
sits(cy,physics;cy,music;cy,art).
sits(di,latin;di,music).
1 { at(E,S) : slot(S) } 1 :- exam(E).
clash(E,F) :- sits(P,E), sits(P,F), E < F.
:- clash(E,F), at(E,S), at(F,S).
#show at/2.
