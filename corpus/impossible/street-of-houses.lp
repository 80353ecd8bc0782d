% Work out the colour, pet and drink of each house from the clues.
house(1..3).
attr(colour,(red;green;blue)). attr(pet,(cat;dog;fish)). attr(drink,(tea;milk;juice)).
same(dog,green). same(tea,red).
left_of(red,green). left_of(dog,fish).
known(tea,2).
1 { at(V,H) : house(H) } 1 :- attr(_,V).
:- attr(K,V), attr(K,W), V < W, at(V,H), at(W,H).
:- same(V,W), at(V,H), not at(W,H).
:- left_of(V,W), at(V,H), not at(W,H+1).
:- known(V,H), not at(V,H).
#show at/2.
