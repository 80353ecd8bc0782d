% Three trucks sell different food in different streets.
truck("Zippy";"Nomad";"Ember").
food("tacos";"ramen";"crepes").
street("Elm";"Oak";"Pine").
{ sells(T,F,S) : food(F), street(S) } = 1 :- truck(T).
{ F1=F2; S1=S2 } = 0 :- sells(T1,F1,S1), sells(T2,F2,S2), T1 != T2.
% Nomad parks in Oak Street.
S = "Oak" :- sells("Nomad",S,F).
% The ramen is sold in Pine Street.
S = "Pine" :- sells(T,"ramen",S).
% Ember sells crepes.
F = "crepes" :- sells("Ember",S,F).
#show sells/3.
