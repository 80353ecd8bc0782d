hall(1..4).
sees(1,2; 2,3; 3,4).
{ guard(H) : hall(H) } 2.
safe(H) :- gaurd(H).
safe(H) :- guard(G), see(G,H).
:- hall(H), not safe(H).
