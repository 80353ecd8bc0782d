player(al; bea; cal; dee).
injured(dee).
fit(P) :- player(P), not injured(P).
5 { picked(P) : fit(P) } 5.
:- picked(al), picked(bea), not picked(cal).
