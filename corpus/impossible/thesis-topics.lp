student(ivy;jan;kit;leo).
topic(robots;proofs;vision;games;speech).
accepts(ivy,robots;ivy,vision).
accepts(jan,vision;jan,games).
accepts(kit,robots;kit,games).
accepts(leo,games;leo,speech).
withdrawn(speech).
gets(S,T) :- accepts(S,T), not skips(S,T).
skips(S,T) :- accepts(S,T), not gets(S,T).
placed(S) :- gets(S,T).
:- student(S), not placed(S).
:- gets(S,T), gets(R,T), S != R.
:- gets(S,T), withdrawn(T).
