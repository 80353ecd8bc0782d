g(1,1,1;1,2,1;1,3,2).
g(2,1,2;2,2,3;2,3,1).
g(3,1,3;3,2,2;3,3,2).
cell(R,C) :- g(R,C,_).
black(R,C) | white(R,C) :- cell(R,C).
nb(R,C,S,D) :- cell(R,C), cell(S,D), |R-S|+|C-D|==1.
:- g(R,C,V), g(R,D,V), C<D, white(R,C), white(R,D).
:- g(R,C,V), g(S,C,V), R<S.
:- black(R,C), black(S,D), nb(R,C,S,D).
conn(1,1) :- white(1,1).
conn(1,2) :- black(1,1).
conn(S,D) :- conn(R,C), nb(R,C,S,D), white(S,D).
:- white(R,C), not conn(R,C).
#show black/2.
