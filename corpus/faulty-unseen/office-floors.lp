% Four firms on four floors. The bank is above the gym, the cafe above the bank, and the lab is at the bottom.
firm(bank;gym;cafe;lab).
floor(1..4).
1 { on(F,L) : floor(L) } 1 :- firm(F).
1 { on(F,L) : firm(F) } 1 :- floor(L).
:- not above(bank,gym).
:- not above(cafe,bank).
:- not on(lab,1).

#show on/2.
