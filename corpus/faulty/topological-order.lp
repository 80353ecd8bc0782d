% Number the courses so that prerequisites come first.
course(intro;algo;db;ml).
pos(1..4).
pre(intro,algo). pre(intro,db). pre(algo,ml).
1 {order(C,P) : pos(P)} 1 :- course(C).
used(P) :- order(C,P).
:- pos(P), not used(p).

:- pre(A,B), order(A,P), order(B,Q), P > Q.
#show order/2.
