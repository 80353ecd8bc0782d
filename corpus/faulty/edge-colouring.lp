% Colour edges so that edges that meet differ.
edge(1,2). edge(1,3). edge(2,3). edge(3,4).
col(r;g;b).
1{c(X,Y,C):col(C)}1:-edge(X,Y).
% same source
:-c(X,Y,C),c(X,Z,C).
% same target
:-c(Y,X,C),c(Z,X,C).
% one after the other
:-c(X,Y,C),c(Y,Z,C).
