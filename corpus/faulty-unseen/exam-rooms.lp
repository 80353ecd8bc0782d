% Give each exam a room and a slot, without double bookings.
exam(logic;algebra;stats;physics;java).
room(r1;r2).
slot(1..3).
clash(logic,java;stats,algebra).
1 { at(E,R,S) : room(R), slot(S) } 1 :- exam(E).
1 { at(E,R,S) : exam(E) } 1 :- room(R), slot(S).
:- clash(A,B), at(A,_,S), at(B,_,S).

#show at/3.
