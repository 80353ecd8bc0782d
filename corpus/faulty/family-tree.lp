person(ada;bob;cid;dee;ed).
born(ada,1940;bob,1965;cid,1968;dee,1990;ed,1994).
{ parent(P,C) : person(P), P != C } 1 :- person(C).
:- parent(P,C), born(P,X), born(C,Y), Y - X < 18.
sibling(A,B) :- parent(P,A), parent(P,B), A != B.
grandparent(G,C) :- parent(P,G), parent(C,P).
cousin(A,B) :- parent(P,A), parent(Q,B), sibling(P,Q).
:- not sibling(bob,cid).
:- not grandparent(ada,ed).
:- not cousin(dee,ed).
:- parent(cid,dee).
#show parent/2.
