% Four colleagues sit at desks 1 to 4, from left to right.
colleague("Lars";"Mona";"Nico";"Opal").
desk(1..4).
{ sits(C,D) : desk(D) } = 1 :- colleague(C).
C1 = C2 :- sits(C1,D), sits(C2,D).
% Lars sits at one of the ends.
:- not sits("Lars",(1;4)).
% Mona sits somewhere to the left of Opal.
D1 = D2-1 :- sits("Mona",D1), sits("Opal",D2).
% Nico sits next to both Mona and Opal.
|D1-D2| = 1 :- sits("Nico",D1), sits("Mona",D2).
|D1-D2| = 1 :- sits("Nico",D1), sits("Opal",D2).
% Opal is not at desk 3.
D != 3 :- sits("Opal",D).
#show sits/2.
