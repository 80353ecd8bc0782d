dim(1..4).
block(2,2).
block(3,4).
number(2,2,2).
free(X,Y) :- dim(X), dim(Y), not block(X,Y).
delta(0,1;1,0;0,-1;-1,0).
{ bulb(X,Y) : free(X,Y) }.
ray(X,Y,A,B) :- bulb(X,Y), delta(A,B).
ray(X+A,Y+B,A,B) :- ray(X,Y,A,B), free(X+A,Y+B).
bright(X,Y) :- ray(X,Y,_,_).
bright(X,Y) :- bulb(X,Y).
:- bulb(X,Y), ray(X,Y,_,_).
:- free(X,Y), not bright(X,Y).
:- number(X,Y,N), not N { bulb(X+A,Y+B) : delta(A,B) } N.
#show bulb/2.
