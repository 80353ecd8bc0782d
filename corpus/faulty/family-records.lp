% Check a family tree and list the ancestors. father(F,C): F is the father of C.
father(abe,carl). father(carl,eli). father(carl,fay).
mother(bea,carl). mother(dot,eli).
mother(fay,dot).
born(abe,1930). born(bea,1932). born(carl,1958). born(dot,1960). born(eli,1985). born(fay,1988).
parent(X,Y) :- father(X,Y).
parent(X,Y) :- mother(X,Y).
ancestor(X,Y) :- parent(X,Y).
ancestor(X,Z) :- parent(X,Y), ancestor(Y,Z).
:- ancestor(X,X).
:- ancestor(X,Y), born(X,A), born(Y,B), A >= B.
#show ancestor/2.
