% Find a group of at least 3 people who are all friends.
person(ann;bob;cy;di;ed).
knows(ann,bob). knows(bob,cy). knows(cy,ann). knows(cy,di). knows(di,ed).
friend(X,Y) :- knows(X,Y).
friend(X,Y) :- knows(Y,X).
{ group(P) } :- person(P).
:- group(X), group(Y), not friend(X,Y).
:- { group(P) } 2.
#show group/1.
