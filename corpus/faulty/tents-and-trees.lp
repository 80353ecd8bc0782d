r(1..4).
c(1..4).
tree(1,2).
tree(2,4).
tree(4,1).
rowsum(1,1;2,0;3,1;4,1).
colsum(1,1;2,1;3,0;4,1).
adj(X,Y,U,V) :- r(X), c(Y), r(U), c(V), |X-U|+|Y-V| = 1.
near(X,Y,U,V) :- r(X), c(Y), r(U), c(V), |X-U| <= 1, |Y-V| <= 1.
1 { tie(X,Y,U,V) : adj(X,Y,U,V) } 1 :- tree(X,Y).
tent(U,V) :- tie(_,_,U,V).
:- tent(X,Y), tree(X,Y).
:- tent(U,V), 2 { tie(X,Y,U,V) }.
:- tent(X,Y), tent(U,V), near(X,Y,U,V).
:- rowsum(X,N), not N { tent(Y,X) } N.
:- colsum(Y,N), not N { tent(X,Y) } N.
#show tent/2.
