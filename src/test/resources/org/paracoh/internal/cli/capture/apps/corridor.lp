cell(1..4). wall(3). at(1,0).
#program step(t).
1 { at(C-1,t) : cell(C-1); at(C+1,t) : cell(C+1) } 1 :- at(C,t-1).
% Nobody walks into a wall.
:- at(C,t), wall(C).
#external last(t).
:- last(t), not at(4,t).
