% Timetable lessons without clashes of teacher, class or room.
lesson(1..5).
teacher(1,kay;2,kay;3,lee;4,lee;5,mo).
class(1,a;2,b;3,a;4,b;5,a).
room(1,lab;2,hall;3,hall;4,lab;5,lab).
period(1..4).
1 { at(L,P) : period(P) } 1 :- lesson(L).
:- period(P), #count { L : at(L,P), teacher(L,T) } > 1.
:- period(P), #count { L : at(L,P), class(L,C) } > 1.
:- period(P), #count { L : at(L,P), room(L,R) } > 1.

#show at/2.
