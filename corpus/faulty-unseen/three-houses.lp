% Three houses in a row. The Dane is in the last house and next to the cat.
% The Swede has the dog.
house(1..3).
nation(dane;swede;brit).
pet(cat;dog;fish).
1 { lives(N,H) : house(H) } 1 :- nation(N).
1 { keeps(P,H) : house(H) } 1 :- pet(P).
:- house(H), 2 { lives(N,H) }.
:- house(H), 2 { keeps(P,H) }.
next_to(A,B) :- house(A), house(B), B = A+1.
:- not lives(dane,3).
:- lives(dane,A), keeps(cat,B), not next_to(A,B).
:- lives(swede,H), not keeps(dog,H).

#show lives/2.
#show keeps/2.
