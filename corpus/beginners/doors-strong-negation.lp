door(front; back).
locked(front).
open(D) :- door(D).
-open(D) :- locked(D).
:- not open(back).
