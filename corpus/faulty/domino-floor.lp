#const w=4.
#const h=3.
tile(X,Y) :- X=1..w, Y=1..h, not pillar(X,Y).
pillar(1,1).
pillar(4,1).
{ horiz(X,Y) } :- tile(X,Y), tile(X+1,Y).
{ vert(X,Y) } :- tile(X,Y), tile(X,Y+1).
covers(h(X,Y),X..X+1,Y) :- horiz(X,Y).
covers(v(X,Y),X,Y..Y+1) :- vert(X,Y).
:- X=1..w, Y=1..h, not covers(_,X,Y).
:- tile(X,Y), 1 #count { D : covers(D,X,Y) }.
#show horiz/2.
#show vert/2.
