kid(ann;ben;cara;dev).
instrument(flute;cello;drums;piano).
hour(14..17).
1 { plays(K,I) : instrument(I) } 1 :- kid(K).
1 { plays(K,I) : kid(K) } 1 :- instrument(I).
1 { starts(K,H) : hour(H) } 1 :- kid(K).
1 { starts(K,H) : kid(K) } 1 :- hour(H).
option_a :- plays(ann,cello), starts(ben,15).
option_b :- plays(ben,cello), starts(ann,15).
clue_one :- option_a, option_b.
clue_two :- plays(K,drums), starts(K,17).
clue_three :- starts(cara,H), plays(K,flute), starts(K,H+1).
clue_four :- not plays(ann,flute).
solved :- clue_one, clue_two, clue_three, clue_four.
:- not solved.
#show plays/2.
#show starts/2.
