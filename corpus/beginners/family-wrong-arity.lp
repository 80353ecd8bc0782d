parent(ann,bob; bob,cid; cid,dot).
ancestor(X,Y) :- parent(X,Y).
ancestor(X,Z) :- parent(X,Y), ancestor(Y,Z).
founder(X) :- ancestor(X), not parent(_,X).
:- not founder(ann).
