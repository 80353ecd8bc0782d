% Each house has one colour and one drink, all different.
house(1..3).
category(colour;drink).
value(colour,(red;green;white)).
value(drink,(tea;milk;juice)).
1 { has(H,C,V) : value(C,V) } 1 :- house(H).
:- has(H,C,V), has(G,C,V), H != G.
% Milk is drunk in the middle.
:- not has(2,drink,milk).
% The first house is red.
:- not has(1,colour,red).
% Tea is drunk in the red house.
:- has(H,colour,red), not has(H,drink,tea).
% Green is directly left of white.
:- has(H,colour,green), not has(H+1,colour,white).
#show has/3.
