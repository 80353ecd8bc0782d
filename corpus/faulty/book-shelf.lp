book(atlas;bible;comic;diary;essay).
pos(1..5).
1 { at(B,P) : pos(P) } 1 :- book(B).
:- at(A,P), at(B,P), A != B.
touching(A,B) :- at(A,P), at(B,P+1).
leftof(A,B) :- at(A,P), at(B,Q), P < Q.
:- not at(atlas,0).
:- not touching(comic,atlas).
:- not leftof(diary,essay).
:- touching(bible,comic).
:- not touching(bible,essay).
#show at/2.
