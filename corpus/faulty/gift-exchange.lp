% Four colleagues each give one gift and receive one.
colleague("Abi";"Bram";"Cora";"Dirk").
{ gives(A,B) } :- colleague(A), colleague(B), A != B.
:- #count { A,B : gives(A,B) } != 1.
:- colleague(B), #count { A : gives(A,B) } != 1.
% Nobody swaps.
:- gives(A,B), gives(B,A).
% Abi gives to Cora.
:- not gives("Abi","cora").
#show gives/2.
