guest(al;bea;cat;don;eli;fay).
table(1..2).
chair(1..3).
couple(al,bea;don,eli).
feud(al,don).
1 { sits(G,T,C) : table(T), chair(C) } 1 :- guest(G).
:- sits(G,T,C), sits(H,T,C), G != H.
together(G,H) :- sits(G,T), sits(H,T).
:- couple(G,H), not together(G,H).
:- feud(G,H), together(G,H).
:- not sits(fay,1).
#show sits/3.
