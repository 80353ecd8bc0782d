% One of four suspects is the thief and exactly one tells the truth.
suspect(abe;bea;cal;dot).
thief(S) :- suspect(S).
% Statements
truthful(abe) :- thief(bea).
truthful(bea) :- thief(dot).
truthful(cal) :- not thief(cal).
truthful(dot) :- not thief(dot).
:- #count { S : truthful(S) } != 1.
:- thief(A), thief(B), A != B.
#show thief/1.
