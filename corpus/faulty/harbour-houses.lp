house(1..4).
color(red;blue;green;white).
pet(cat;dog;fish;parrot).
drink(tea;milk;juice;coffee).
1 { has_color(H,C) : color(C) } 1 :- house(H).
1 { has_color(H,C) : house(H) } 1 :- color(C).
1 { has_pet(H,P) : pet(P) } 1 :- house(H).
1 { has_pet(H,P) : house(H) } 1 :- pet(P).
1 { has_drink(H,D) : drink(D) } 1 :- house(H).
1 { has_drink(H,D) : house(H) } 1 :- drink(D).
next_to(A,B) :- house(A), house(B), B = A+1.
:- not has_color(1,blue).
:- not has_drink(3,milk).
:- has_color(A,green), has_color(B,white), B != A+1.
:- has_color(H,red), not has_pet(H,dog).
:- has_pet(A,cat), has_drink(B,milk), not next_to(A,B).
:- has_pet(A,dog), has_color(B,blue), not next_to(A,B).
:- has_drink(H,tea), not has_pet(H,fish).
:- has_color(H,white), not has_drink(H,coffee).
#show has_color/2.
#show has_pet/2.
#show has_drink/2.
