% a case may be missing
room(1..3). door(1,2; 2,1; 2,3; 3,2).
{ lamp(R) : room(R) } 1.
lit(S) :- lamp(R), door(R,S).
:- room(R), not lit(R).
