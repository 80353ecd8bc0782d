% Four people work on different floors.
person(baker;cooper;miller;smith).
floor(1..4).
1 { on(P,F) : floor(F) } 1 :- person(P).
1 { on(P,F) : person(P) } 1 :- floor(F).
% Baker is not at the top.
:- on(baker,4).
% Smith is one floor away from Cooper.
:- on(smith,S), on(cooper,C), S != C+1.
:- on(smith,S), on(cooper,C), S != C-1.
% Miller is above Cooper.
:- on(miller,M), on(cooper,C), M < C.
#show on/2.
