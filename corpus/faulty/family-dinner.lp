person(gran;mum;dad;tom;sue).
parent(gran,mum).
parent(mum,tom).
parent(dad,tom).
parent(mum,sue).
ancestor(X,Y) :- parent(X,Y).
1 { host(P) : person(P) } 1.
2 { helper(P) : person(P) } 2.
:- host(H), helper(P), not ancestor(H,P).
:- not helper(tom).
:- helper(sue).
#show host/1.
#show helper/1.
