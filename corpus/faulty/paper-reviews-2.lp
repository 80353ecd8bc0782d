paper(p1;p2;p3;p4).
reviewer(r1;r2;r3).
conflict(r1,p2).
conflict(r3,p4).
expert(r1,(p1;p3)).
expert(r2,(p2;p4)).
expert(r3,p3).
2 { review(R,P) : paper(P) } 2 :- reviewer(R).
:- paper(P), #count { R : review(R,P) } < 2.
:- reviewer(R), #count { P : review(R,P) } > 3.
:- review(R,P), not conflict(R,P).
covered(P) :- review(R,P), expert(R,P).
:- paper(P), not covered(P).
#show review/2.
