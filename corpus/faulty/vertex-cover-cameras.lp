% Put at most k cameras on the corners so that each street is watched.
budget(5).
street(a,b). street(b,c). street(c,d). street(d,a).
corner(X) :- street(X,_).
corner(Y) :- street(_,Y).
K { cam(X) : corner(X) } K :- budget(K).
watched(X,Y) :- street(X,Y), cam(X).
watched(X,Y) :- street(X,Y), cam(Y).
:- street(X,Y), not watched(X,Y).
#show cam/1.
