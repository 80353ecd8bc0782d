bird(tweety;pingu;kiki;rocky).
penguin(pingu).
injured(rocky).
perch(high;low).
abnormal(B) :- penguin(B).
abnormal(B) :- injured(B).
flies(B) :- bird(B).
-flies(B) :- penguin(B).
1 { sits(B,P) : perch(P) } 1 :- bird(B).
:- sits(B,high), not flies(B).
:- perch(P), 3 { sits(B,P) : bird(B) }.
#show sits/2.
