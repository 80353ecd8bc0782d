% Find the three-digit code from guesses scored as (well placed, misplaced).
pos(1..3). digit(0..9).
guess(1,6,8,2). guess(2,6,1,4). guess(3,2,0,6). guess(4,7,3,8). guess(5,7,8,0).
score(1,1,0). score(2,0,1). score(3,0,2). score(4,0,0). score(5,0,1).
g(G,1,A;G,2,B;G,3,C) :- guess(G,A,B,C).
1 { code(P,D) : digit(D) } 1 :- pos(P).
:- code(P,D), code(Q,D), P < Q.
placed(G,P) :- g(G,P,D), code(P,D).
misplaced(G,P) :- g(G,P,D), code(_,D).
:- score(G,N,_), #count { P : placed(G,P) } != N.
:- score(G,_,N), #count { P : misplaced(G,P) } != N.
#show code/2.
