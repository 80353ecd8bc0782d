cell(1..4,1..4).
pillar(1,1).
pillar(4,4).
free(X,Y) :- cell(X,Y), not pillar(X,Y).
{ tile(X,Y,h) } :- free(X,Y), free(X+1,Y).
{ tile(X,Y,v) } :- free(X,Y), free(X,Y+1).
covers(t(X,Y,D),X,Y) :- tile(X,Y,D).
covers(t(X,Y,h),X+1,Y) :- tile(X,Y,h).
covers(t(X,Y,v),X,Y+1) :- tile(X,Y,v).
:- free(X,Y), #count { T : covers(T,X,Y) } != 1.
#show tile/3.
