room(1..7).
door(1,2;2,3;3,4;4,5;5,6;6,7;2,6).
door(B,A) :- door(A,B).
budget(2).
{ guard(R) : room(R) } K :- budget(K).
alarm(4).
safe(R) :- watched(R).
safe(R) :- alarm(R).
:- room(R), not safe(R).
:- guard(R), alarm(R).
#show guard/1.
