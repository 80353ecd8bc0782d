tutor(kim;lee;max).
group(g1;g2;g3;g4).
subject(g1,maths;g2,physics;g3,maths;g4,french).
knows(kim,maths;kim,physics;lee,french;max,maths).
{ leads(T,G) : tutor(T) } = 1 :- group(G).
qualified(T,G) :- knows(S,T), subject(G,S).
:- leads(T,G), not qualified(T,G).
:- tutor(T), #count { G : leads(T,G) } != 2.
busy(T) :- leads(T,_).
:- tutor(T), not busy(T).
#show leads/2.
