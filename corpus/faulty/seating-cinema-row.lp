% Four friends in a row of six seats; no seat is shared, rivals are not adjacent.
friend(kim;lee;max;noa).
place(1..6).
rival(kim,lee). rival(max,noa).
sits(F,P) | away(F,P) :- friend(F), place(P).
:- friend(F), #count { P : sits(F,P) } != 1.
:- place(P), #count { F : sits(F,P) } != 1.
:- rival(F,G), sits(F,P), sits(G,Q), |P-Q| = 1.
#show sits/2.
