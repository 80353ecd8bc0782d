pupil(abe;bet;col;di).
topic(magnets;mould;rockets;tides).
score(70;75;80;85).
1 { did(P,T) : topic(T) } 1 :- pupil(P).
1 { got(P,S) : score(S) } 1 :- pupil(P).
:- did(P,T), did(Q,T), P != Q.
:- got(P,S), got(Q,S), P != Q.
topic_score(T,S) :- did(P,T), got(P,S).
:- got(abe,A), topic_score(tides,B), A != B + 10.
:- topic_score(rockets,A), got(col,B), A - B != 5.
:- not got(col,85).
:- not did(bet,mould).
:- did(col,tides).
#show did/2.
#show got/2.
