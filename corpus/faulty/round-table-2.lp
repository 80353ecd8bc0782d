% Five diners sit at a round table.
diner(ava;ben;cleo;dev;eva).
chair(1..5).
1 { seat(D,C) : chair(C) } 1 :- diner(D).
:- seat(A,C), seat(B,C), A != B.
beside(A,B) :- seat(A,C), seat(B,C+1).
beside(A,B) :- beside(B,A).
% Ava has chair 1, between Ben and Cleo.
:- not seat(ava,1).
:- not beside(ava,ben).
:- not beside(ava,cleo).
% Dev is not beside Ben.
:- beside(dev,ben).
#show seat/2.
