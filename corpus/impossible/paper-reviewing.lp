% Give each paper its reviewers, avoiding conflicts and overload.
paper(p1;p2;p3).
limit(r1,2). limit(r2,3). limit(r3,2).
reviews_per_paper(2).
conflict(r1,p3). conflict(r2,p3).
eligible(R,P) :- limit(R,_), paper(P), not conflict(R,P).
K { review(R,P) : eligible(R,P) } K :- paper(P), reviews_per_paper(K).
load(R,N) :- limit(R,_), N = #count { P : review(R,P) }.
:- load(R,N), limit(R,L), N > L.
#show review/2.
