% Five diners at a round table. Ada sits in seat 1 between Bo and Cy; Di is not beside Bo.
diner(ada;bo;cy;di;el).
seat(1..5).
1 { sits(D,S) : seat(S) } 1 :- diner(D).
:- sits(D,S), sits(E,S), D != E.
beside(D,E) :- sits(D,S), sits(E,S+1).
beside(D,E) :- beside(E,D).
:- not sits(ada,1).
:- not beside(ada,bo).
:- not beside(ada,cy).
:- beside(di,bo).

#show sits/2.
