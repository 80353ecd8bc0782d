stream(ns;sn;ew;we;walk).
phase(1..3).
crosses(ns,(ew;we)).
crosses(sn,(ew;we)).
crosses(walk,(ns;sn;ew;we)).
{ green(S,P) } :- stream(S), phase(P).
:- crosses(A,B), green(A,P), green(B,P).
:- stream(S), phase(P), not green(S,P).
:- phase(P), stream(S), not green(S,P).
:- green(walk,1).
#show green/2.
