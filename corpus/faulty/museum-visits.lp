% Three visitors came on different days to see different halls.
visitor("Ann";"Raj";"Tom").
hall("maps";"coins";"masks").
day(1..3).
1 { visit(V,H,D) : hall(H), day(D) } 1 :- visitor(V).
:- visit(V,H,_), visit(W,H,_), V != W.
:- visit(V,_,D), visit(W,_,D), V != W.
% 1. Raj saw the coins.
:- not visit(raj,coins,_).
% 2. The masks were seen on day 3.
:- not visit(_,masks,3).
% 3. Ann came before Raj.
:- visit("Ann",_,A), visit("Raj",_,B), A >= B.
#show visit/3.
