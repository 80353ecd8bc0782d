#const len=10.
blk(1,3).
blk(2,1).
blk(3,2).
known(2).
known(9).
1 { begin(B,P) : P = 1..len-L+1 } 1 :- blk(B,L).
:- begin(A,P), begin(B,Q), A != B, blk(A,L), Q <= P+L.
filled(P..P+L-1) :- begin(B,P), blk(B,L).
:- known(X), not filled(X).
#show filled/1.
