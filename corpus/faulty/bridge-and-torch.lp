% Four walkers cross a bridge with one torch, at most two at a time, in 17 minutes.
pace(a,1). pace(b,2). pace(c,5). pace(d,10).
trip(1..5).
near(P,0) :- pace(P,_).
1 { go(P,T) : near(P,T-1) } 2 :- trip(T), T \ 2 = 1.
1 { go(P,T) : far(P,T-1) } 2 :- trip(T), T \ 2 = 0.
far(P,T) :- go(P,T), near(P,T-1).
near(P,T) :- go(P,T), far(P,T-1).
far(P,T) :- far(P,T-1), trip(T), not go(P,T).
near(P,T) :- near(P,T-1), trip(T), not go(P,T).
takes(T,M) :- trip(T), M = #sum { S : go(P,T), pace(P,S) }.
:- #sum { M,T : takes(T,M) } >= 17.
:- near(P,5).
#show go/2.
