% Three neighbours differ in house colour and drink. Who lives where?
house(1..3).
person(baker;nurse;pilot). colour(red;green;blue). drink(tea;milk;juice).
1 { lives(P,H) : house(H) } 1 :- person(P).
1 { painted(C,H) : house(H) } 1 :- colour(C).
1 { served(D,H) : house(H) } 1 :- drink(D).
:- lives(P,H), lives(Q,H), P != Q.
:- painted(C,H), painted(D,H), C != D.
:- served(C,H), served(D,H), C != D.
% The red house is directly left of the green one.
:- house(H), not painted(red,H), not painted(green,H+1).
% The nurse lives next to the tea drinker.
:- lives(nurse,H), served(tea,G), |H-G| != 1.
% The pilot lives in the blue house.
:- house(H), not lives(pilot,H), not painted(blue,H).
#show lives/2.
#show painted/2.
#show served/2.
