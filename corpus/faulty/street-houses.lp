house(1..4).
colour(red;white;green;blue).
drink(tea;milk;juice;water).
1 { painted(H,C) : colour(C) } 1 :- house(H).
1 { painted(H,C) : house(H) } 1 :- colour(C).
1 { drinks(H,D) : drink(D) } 1 :- house(H).
1 { drinks(H,D) : house(H) } 1 :- drink(D).
right_of(A,B) :- house(A), house(B), A = B+1.
:- painted(A,green), painted(B,white), not right_of(A,B).
:- painted(A,red), drinks(B,tea), not next_to(A,B).
:- not drinks(3,milk).
:- painted(A,blue), drinks(B,juice), not next_to(A,B).
:- painted(4,red).
:- painted(H,green), not drinks(H,water).
#show painted/2.
#show drinks/2.
