% A robot fetches a box from room 2 and carries it to room 3.
room(1..3).
door(1,2;2,1;2,3;3,2).
time(0..2).
robot(1,0).
box(2).
1 { go(R,T) : room(R); grab(T) } 1 :- time(T).
robot(R,T+1) :- go(R,T).
robot(R,T+1) :- robot(R,T), grab(T).
holding(T+1) :- grab(T).
:- go(R,T), robot(Q,T), not door(Q,R).
:- grab(T), box(R), not robot(R,T).
:- not robot(3,3).
:- not holding(3).

#show go/2.
#show grab/1.
