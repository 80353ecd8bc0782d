% Three trains leave at 9:30, 10:00 and 10:30 from different platforms.
train(coast;hill;city). platform(1..3).
time(930;1000;1030).
{ leaves(T,M,P) : time(M), platform(P) } = 1 :- train(T).
:- leaves(T,M,_), leaves(U,M,_), T != U.
:- leaves(T,_,P), leaves(U,_,P), T != U.
% 1. The hill train leaves 60 minutes after the coast train.
:- leaves(hill,A,_), leaves(coast,B,_), A-B != 60.
% 2. The city train uses platform 1.
:- not leaves(city,_,1).
% 3. The platform 3 train leaves before the city train.
:- leaves(_,A,3), leaves(city,B,_), A >= B.
#show leaves/3.
