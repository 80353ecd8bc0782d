sq(1..9).
turn(1..5).
line(1,2,3;4,5,6;7,8,9;1,4,7;2,5,8;3,6,9;1,5,9;3,5,7).
mover(T,x) :- turn(T), T/2 == 1.
mover(T,o) :- turn(T), T/2 == 0.
1 { mark(S,T) : sq(S) } 1 :- turn(T).
:- mark(S,T1), mark(S,T2), T1 < T2.
owns(P,S) :- mark(S,T), mover(T,P).
wins(P) :- line(A,B,C), owns(P,A), owns(P,B), owns(P,C).
:- not mark(5,1).
:- not wins(x).
:- wins(o).
#show mark/2.
