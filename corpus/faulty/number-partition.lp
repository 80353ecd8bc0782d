% Split the coins into two piles of equal value.
coin(c1,2). coin(c2,2). coin(c3,2). coin(c4,1). coin(c5,7).

left(C) :- coin(C,_), not right(C).
right(C) :- coin(C,_), not left(C).

lsum(S) :- S = #sum{V : left(C), coin(C,V)}.
rsum(S) :- S = #sum{V : right(C), coin(C,V)}.
:- lsum(A), rsum(B), A != B.
#show left/1.
