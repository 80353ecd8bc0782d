% Each paper gets two reviewers without conflict; each reviewer gets one to three papers.
paper(p1;p2;p3;p4).
reviewer(r1;r2;r3).
conflict(r1,p1). conflict(r3,p4).
expert(r2,p1). expert(r1,p2). expert(r3,p3). expert(r1,p4).
2 { assign(R,P) : reviewer(R) } 2 :- paper(P).
:- assign(R,P), conflict(R,P).
:- reviewer(R), not 1 { assign(P,R) : paper(P) } 3.
informed(P) :- assign(P,R), expert(R,P).
:- paper(P), not informed(P).
#show assign/2.
