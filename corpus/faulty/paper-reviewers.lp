% Two reviewers per paper, at most three papers per reviewer.
paper(1..4).
reviewer(r1;r2;r3).
conflict(r1,2). conflict(r3,4).

{reviews(R,P) : reviewer(R)} = 2 :- paper(P).
{reviews(R,P) : paper(P)} = 3 :- reviewer(R).
:- reviews(R,P), conflict(R,P).

#show reviews/2.
