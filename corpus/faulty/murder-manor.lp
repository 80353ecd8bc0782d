suspect(butler;cook;maid;vicar).
room(study;cellar;garden).
weapon(rope;knife;poison).
{ guilty(S) : suspect(S) } = 1.
{ was_in(S,R) : room(R) } = 1 :- suspect(S).
{ used(W) : weapon(W) } = 1.
scene(study).
:- suspect(S), scene(R), not was_in(S,R).
:- not was_in(cook,cellar).
:- was_in(maid,R), not was_in(vicar,R).
:- was_in(vicar,study).
:- used(poison), not guilty(cook).
:- used(knife), guilty(butler).
#show guilty/1.
#show used/1.
