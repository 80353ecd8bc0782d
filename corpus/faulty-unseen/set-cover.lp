% Open at most two stations that serve all districts.
district(1..5).
station(n;s;e;w).
serves(n,1;n,2;n,3;s,4;s,5;e,2;e,4;w,1;w,5).
budget(2).
{ open(S) : station(S) } B :- budget(B).
served(D) :- open(s), serves(s,D).
:- district(D), not served(D).
#minimize { 1,S : open(S) }.

#show open/1.
