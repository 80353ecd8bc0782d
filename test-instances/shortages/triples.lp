% No three guests share a room.
#const over = 1.
room(1..9). guest(1..18+over).
1 { in(G,R) : room(R) } 1 :- guest(G).
:- in(A,R), in(B,R), in(C,R), A < B, B < C.
