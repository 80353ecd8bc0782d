% Pupils share desks in twos; short-sighted pupils sit in front, talkers apart.
pupil(ida;jon;kai;liv).
desk(d1,front). desk(d2,back).
glasses(ida). talks(jon,kai).
1 { at(P,D) : desk(D) } 1 :- pupil(P).
:- desk(D,_), 3 { at(P,D) : pupil(P) }.
:- glasses(P), not infront(P).
:- talks(P,Q), at(P,D), at(Q,D).
#show at/2.
