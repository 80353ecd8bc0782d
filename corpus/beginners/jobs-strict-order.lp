job(cut; sew; pack).
time(1..3).
before(cut,sew; sew,pack).
1 { at(J,T) : time(T) } 1 :- job(J).
:- before(J,K), at(J,S), at(K,T), S <= T.
:- not at(cut,1).
