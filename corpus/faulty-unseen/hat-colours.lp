% Four people wear red or blue hats, at most three of them red. Ed and Flo differ; Gil matches Ed; Hal wears blue.
person(ed;flo;gil;hal).
colour(red;blue).
hat(P,C) :- person(P), colour(C).
:- #count { P : hat(P,red) } != 3.
:- hat(ed,C), hat(flo,C).
:- hat(ed,C), not hat(gil,C).
:- not hat(hal,blue).

#show hat/2.
