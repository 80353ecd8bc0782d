% Each paper gets two reviewers who are experts on its topic.
paper(1..3).
reviewer(a;b;c;d).
topic(1,ai;2,db;3,ai).
expert(a,ai;b,ai;b,db;c,db;d,ai).
2 { review(R,P) : reviewer(R), paper(P) } 2.
:- review(R,P), topic(P,T), expert(R,T).
:- reviewer(R), 3 { review(R,P) }.
covered(P) :- review(_,P).
:- paper(P), not covered(P).

#show review/2.
