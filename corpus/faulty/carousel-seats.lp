child(ava;ben;cal;dot;eli).
seat(1..5).
succ(S,(S+1)\5) :- seat(S).
beside(S,T) :- succ(S,T).
beside(S,T) :- succ(T,S).
{ sit(C,S) : seat(S) } = 1 :- child(C).
:- sit(A,S), sit(B,S), A < B.
friends(ava,ben;ben,cal;cal,dot;dot,eli;eli,ava).
:- friends(A,B), sit(A,S), sit(B,T), not beside(S,T).
:- not sit(ava,1).
#show sit/2.
