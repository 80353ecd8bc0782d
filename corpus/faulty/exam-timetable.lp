% Give each exam a room and a slot; nobody sits two exams at once.
exam(logic;algebra;physics;biology;art).
room(r1;r2). slot(1..3).
takes(s1,logic). takes(s1,algebra). takes(s2,physics). takes(s2,logic). takes(s3,art). takes(s3,biology).
student(S) :- takes(S,_).

{ held(E,R,T) : room(R), slot(T) } = 1 :- exam(E).
{ held(E,R,T) : exam(E) } = 1 :- room(R), slot(T).
{ held(E,R,T) : takes(S,E), room(R) } = 1 :- student(S), slot(T).
:- held(art,_,1).
#show held/3.
