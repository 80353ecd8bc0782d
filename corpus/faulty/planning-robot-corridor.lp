% A robot walks from room 1 to room 4 in at most 4 steps.
room(1..4).
step(0..3).
door(1,2). door(2,3). door(3,4).
at(1,0).
{ move(R,T) : room(R) } 1 :- step(T).
:- move(R,T), at(S,T), not door(S,R).
moved(T) :- move(_,T).
at(R,T+1) :- move(R,T).
at(R,T+1) :- at(R,T), step(T).
:- at(R,T), at(S,T), R != S.
:- not at(4,4).
#show move/2.
