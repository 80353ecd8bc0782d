% gnu is not in tame/1, as the choice of pen/2 on line 4 requires
beast(elk; yak; gnu). wild(gnu). yard(1; 2).
tame(B) :- beast(B), not wild(B).
1 { pen(B,Y) : yard(Y) } 1 :- tame(B).
:- pen(B,Y), pen(C,Y), B < C.
pen(elk,1; gnu,2).
