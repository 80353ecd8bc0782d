exam(algebra;biology;chemistry;databases;english).
room(r1;r2).
slot(1..4).
size(algebra,80;biology,35;chemistry,40;databases,90;english,20).
seats(r1,100;r2,40).
shares(algebra,databases;biology,chemistry;english,algebra).
1 { held(E,R,S) : room(R), slot(S) } 1 :- exam(E).
1 { held(E,R,S) : exam(E) } 1 :- room(R), slot(S).
:- held(E,R,_), size(E,N), seats(R,C), N > C.
:- shares(E,F), held(E,_,S), held(F,_,S).
#show held/3.
