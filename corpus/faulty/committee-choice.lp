% A committee of three with someone from each department
staff(ada,cs). staff(bo,cs). staff(cy,math). staff(di,math). staff(ed,bio).
dept(D) :- staff(_,D).
conflict(ada,cy).
member(P) :- staff(P,_).
represented(D) :- member(P), staff(P,D).
:- dept(D), represented(D).
:- member(A), member(B), conflict(A,B).
:- #count{P : member(P)} != 3.
#show member/1.
