% Three musicians each have an instrument and a home town.
musician(tia;uri;val).
option(instrument,(bass;drums;flute)).
option(town,(york;bath;ely)).
category(C) :- option(C,_).
1 { has(M,C,V) : option(C,V) } 1 :- musician(M), category(C).
:- has(M,C,V), has(N,C,V), M != N.
:- has(M,_,V), has(M,_,W), V != W.
% 1. The drummer is from Ely.
:- has(M,instrument,drums), not has(M,town,ely).
% 2. Tia plays the flute and is not from York.
has(tia,instrument,flute).
:- has(tia,town,york).
#show has/3.
