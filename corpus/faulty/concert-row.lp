% Four friends sit in a row of four seats.
friend(uma;vic;wes;zoe).
seat(1..4).
1 { sits(F,S) : seat(S) } 1 :- friend(F).
:- sits(F,S), sits(G,S), F != G.
% Uma sits next to Vic.
:- not next_to(uma,vic).
% Wes sits next to Zoe.
:- not next_to(wes,zoe).
% Zoe has the first seat.
:- not sits(zoe,1).
#show sits/2.
