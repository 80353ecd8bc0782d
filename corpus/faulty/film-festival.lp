film("Orbit";"Dunes";"Echo";"Frost").
day(1..4).
venue("Rex";"Odeon";"Lux";"Astra").
1 { screening(F,D,V) : day(D), venue(V) } 1 :- film(F).
:- screening(F1,D,_), screening(F2,D,_), F1 != F2.
:- screening(F1,_,V), screening(F2,_,V), F1 != F2.
clue1 :- screening(orbit,_,lux).
clue2 :- screening(echo,D,_), screening(_,D+2,rex).
clue3 :- screening(_,1,"Odeon").
clue4 :- screening("Dunes",D1,_), screening("Frost",D2,_), D1 < D2.
:- not clue1.
:- not clue2.
:- not clue3.
:- not clue4.
#show screening/3.
