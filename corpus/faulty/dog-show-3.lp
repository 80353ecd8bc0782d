% Three dogs differ in breed and age.
dog(max;pip;rex).
breed(pug;collie;boxer).
age(2;4;6).
{ entry(D,B,A) : breed(B), age(A) } = 1 :- dog(D).
B1 != B2 :- entry(D1,B1,_), entry(D2,B2,_), D1 != D2.
A1 != A2 :- entry(D1,_,A1), entry(D2,_,A2), D1 != D2.
% The pug is either Max or Rex.
D = max :- entry(D,pug,_).
D = rex :- entry(D,pug,_).
% Pip is older than the boxer.
A > B :- entry(pip,_,A), entry(_,boxer,B).
#show entry/3.
