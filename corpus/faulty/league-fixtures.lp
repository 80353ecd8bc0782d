team(ants;bees;cats;dogs).
week(1..2).
pair(A,B) :- team(A), team(B), A != B.
1 { match(A,B,W) : week(W) } 1 :- pair(A,B).
plays(A,B,W) :- match(A,B,W).
plays(B,A,W) :- match(A,B,W).
:- plays(A,B,W), plays(A,C,W), B != C.
:- match(A,B,W), match(B,A,W).
:- plays(ants,bees,1).
#show match/3.
