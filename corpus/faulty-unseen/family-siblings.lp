% Family relations, with sanity checks on the marriages.
parent(ann,bob;ann,cara;dan,eve;bob,fay;eve,fay;cara,gus).
married(bob,eve).
spouse(X,Y) :- married(X,Y).
spouse(Y,X) :- married(X,Y).
sibling(X,Y) :- parent(P,X), parent(P,Y).
cousin(X,Y) :- parent(A,X), parent(B,Y), sibling(A,B).
:- spouse(X,Y), sibling(X,Y).
:- cousin(X,X).

#show cousin/2.
