% Five knights sit at a round table.
knight(kay;bors;gareth;lionel;tor). seat(1..5).
1 { sits(K,S) : seat(S) } 1 :- knight(K).
:- sits(K,S), sits(L,S), K != L.
beside(K,L) :- sits(K,S), sits(L,S+1).
beside(K,L) :- beside(L,K).
% Kay has seat 1, between Bors and Tor.
sits(kay,1).
:- not beside(kay,bors).
:- not beside(kay,tor).
% Gareth is not beside Tor.
:- beside(gareth,tor).
#show sits/2.
