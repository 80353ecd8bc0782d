train(ic1,10,14).
train(re2,12,16).
train(s3,15,18).
train(ic4,17,21).
platform(1;2).
long(ic1).
short_platform(2).
1 <= { stops(T,P) : platform(P) } <= 1 :- train(T,_,_).
overlap(A,B) :- train(A,S1,E1), train(B,S2,E2), A != B, S1 < E2, S2 < E1.
:- overlap(A,B), stops(A,P1), stops(B,P2).
:- stops(T,P), long(T), short_platform(P).
#show stops/2.
