% Assign a room to every booking.
room(101,2;102,4).
booking(kay,1,4,2).
booking(lin,2,5,3).
booking(moe,4,7,4).
booking(ned,5,6,1).
fits(B,R) :- booking(B,_,_,P), room(R,C), P <= C.
1 { stay(B,R) : fits(B,R) } 1 :- booking(B,_,_,_).
night(B,A..D-1) :- booking(B,A,D,_).
:- stay(B,R), stay(C,R), B < C, night(B,N), night(C,N).

#show stay/2.
