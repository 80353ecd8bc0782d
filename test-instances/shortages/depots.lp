% Depots are opened within a budget, and an open depot serves five shops.
#const over = 1.
depot(1..9). shop(1..20+over).
{ open(D) : depot(D) } 4.
1 { serves(D,S) : open(D) } 1 :- shop(S).
:- depot(D), #count { S : serves(D,S) } > 5.
