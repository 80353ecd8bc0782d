% Three houses in a row, each with a colour, an owner and a drink.
house(1..3).
value(colour,("red";"ivory";"blue")).
value(owner,("Dane";"Finn";"Swede")).
value(drink,("tea";"milk";"cider")).
{ has(H,V) : house(H) } = 1 :- value(_,V).
:- value(K,V), value(K,W), V != W, has(H,V), has(H,W).
% Milk is drunk in the middle.
:- not has(2,"milk").
% The Dane lives next to the blue house.
:- has(A,"Dane"), has(B,"blue"), not next_to(A,B).
% The Finn lives in the red house, which is the first.
:- has(H,"Finn"), not has(H,"red").
:- not has(1,"red").
% Tea is drunk next to the Swede.
:- has(A,"tea"), has(B,"Swede"), not next_to(A,B).
#show has/2.
