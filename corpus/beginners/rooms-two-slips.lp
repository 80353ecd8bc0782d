talk(1..3).
room(a; b).
slot(1..2).
held(T,R,S) :- talk(T), room(R), slot(S).
:- held(T,R,S), held(U,R,S).
#show held/3.
