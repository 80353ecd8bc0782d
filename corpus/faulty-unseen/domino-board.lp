% Tile a 3 by 4 board with dominoes.
row(1..3).
col(1..4).
cell(R,C) :- row(R), col(C).
{ h(R,C) } :- cell(R,C), cell(R,C+1).
{ v(R,C) } :- cell(R,C), cell(R+1,C).
cov(R,C,h(R,C)) :- h(R,C).
cov(R+1,C,h(R,C)) :- h(R,C).
cov(R,C,v(R,C)) :- v(R,C).
cov(R+1,C,v(R,C)) :- v(R,C).
:- cell(R,C), #count { P : cov(R,C,P) } != 1.

#show h/2.
#show v/2.
