% A round trip that visits each city once.
city(rome;oslo;bern;riga).
flight(rome,oslo). flight(oslo,riga). flight(riga,bern). flight(bern,rome). flight(oslo,bern). flight(riga,rome).
fly(A,B) :- flight(A,B), not dont(A,B).
dont(A,B) :- flight(A,B), not fly(A,B).
:- fly(A,B), fly(A,C).
:- fly(B,A), fly(C,A).
seen(B) :- fly(rome,B).
seen(B) :- seen(A), fly(A,B).
:- city(C), not seen(C).
#show fly/2.
