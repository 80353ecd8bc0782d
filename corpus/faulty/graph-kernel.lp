% Kernel of a directed graph
node(1..4).
arc(1,2). arc(2,3). arc(3,4). arc(4,1).
k(X) :- node(X), not k(X).
other(X) :- node(X), not k(X).
% independent
:- k(X), k(Y), arc(X,Y).
% absorbing
absorbed(X) :- arc(X,Y), k(Y).
:- other(X), not absorbed(X).
