% Three guests have different rooms and come from different cities.
guest(ned;ola;pia). room(101..103). city(rome;oslo;lima).
1 { stay(G,R,C) : room(R), city(C) } 1 :- guest(G).
:- stay(G,R,_), stay(H,R,_), G != H.
:- stay(G,_,C), stay(H,_,C), G != H.
% 1. Ola is from Lima.
:- not stay(ola,lima).
% 2. The guest from Rome has a higher room than Ned.
:- stay(_,R,rome), stay(ned,S,_), R <= S.
% 3. Pia is in room 102.
:- not stay(pia,102).
#show stay/3.
