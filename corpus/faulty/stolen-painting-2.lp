% One of three suspects is the thief; exactly one of them tells the truth.
suspect(butler;cook;maid).
1 { thief(S) : suspect(S) } 1.
% Butler: it was the cook.
truthful(butler) :- thief(cook).
% Cook: it was not me.
truthful(cook) :- not thief(cook).
% Maid: it was not me.
truthful(maid) :- not thief(maid).
:- #count { S : truthful(S) } != 1.
% The guilty one lies.
:- thief(S), not truthful(S).
#show thief/1.
