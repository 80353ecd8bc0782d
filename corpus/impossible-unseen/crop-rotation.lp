% Plan a field's crops over four years.
year(1..4).
crop(wheat;beans;beet).
follows(wheat,beans;beans,beet;beans,wheat;beet,wheat).
contract(1,wheat).
contract(3,beans).
{ grow(Y,C) : crop(C) } = 1 :- year(Y).
:- grow(Y,A), grow(Y+1,B), not follows(A,B).
:- contract(Y,C), not grow(Y,C).

#show grow/2.
