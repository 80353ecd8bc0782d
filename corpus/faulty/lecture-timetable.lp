% Lectures need a big enough room and a period.
lecture(logic;algebra;java).
period(1..2).
seats(small,30). seats(big,100).
enrolled(logic,25). enrolled(algebra,80). enrolled(java,60).
1 {plan(L,R,P) : room(R), period(P)} 1 :- lecture(L).
:- plan(L,R,_), enrolled(L,N), seats(R,S), N > S.
:- plan(A,R,P), plan(B,R,P), A != B.

#show plan/3.
