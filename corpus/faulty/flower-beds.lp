bed(1..4).
flower(rose,tulip,iris,aster).
gardener(al,jo,pat,sue).
1 { grows(B,F) : flower(F) } 1 :- bed(B).
1 { tends(G,B) : gardener(G) } 1 :- bed(B).
:- grows(B,F), grows(C,F), B < C.
:- tends(G,B), tends(G,C), B < C.
:- grows(B,rose), grows(C,iris), |B-C| = 1.
:- tends(jo,B), not grows(B,tulip).
:- tends(al,B), tends(sue,C), B + 2 != C.
:- not tends(pat,1).
#show grows/2.
#show tends/2.
