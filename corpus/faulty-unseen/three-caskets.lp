% One casket holds the ring and exactly one inscription is true.
% Gold: it is here. Silver: it is not here. Lead: it is not in the gold.
casket(gold;silver;lead).
1 { ring(C) : casket(C) } 1.
holds(gold) :- ring(gold).
holds(silver) :- not ring(silver).
holds(lead) :- not ring(gold).
true_count(N) :- N = #count { C : casket(C) }.
:- not true_count(1).

#show ring/1.
