% Derive relatives and pick two cousins to organise the reunion.
parent(gran,mum). parent(gran,uncle).
parent(mum,kid1). parent(mum,kid2). parent(uncle,kid3).
person(X) :- parent(X,_).
person(X) :- parent(_,X).
sibling(X,Y) :- parent(P,X), parent(P,Y).
cousin(X,Y) :- parent(P,X), parent(Q,Y), sibling(P,Q).
:- cousin(X,Y), sibling(X,Y).
2 { organiser(X) : person(X) } 2.
:- organiser(X), organiser(Y), X < Y, not cousin(X,Y).
#show organiser/1.
#show cousin/2.
