% Open a few fire stations so that every district is covered.
district(1..6).
stations(2).
reach(north,(1;2;3)). reach(east,(3;4)). reach(south,(4;5)). reach(west,(6;1)).
site(S) :- reach(S,_).
open(S) :- site(S), not closed(S).
closed(S) :- site(S), not open(S).
covered(D) :- open(S), reach(S,D).
:- district(D), not covered(D).
:- stations(K), #count { S : open(S) } > K.
#show open/1.
