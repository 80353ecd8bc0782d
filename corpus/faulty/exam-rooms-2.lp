% Give each exam a room and a slot.
exam(math;bio;chem;art;law).
room(r1;r2).
slot(1..3).
clash(math,bio). clash(bio,chem).
1 {held(E,R,S) : room(R), slot(S)} 1 :- exam(E).
% no double booking
1 {held(E,R,S) : exam(E)} 1 :- room(R), slot(S).
:- clash(A,B), held(A,_,S), held(B,_,S).
#show held/3.
