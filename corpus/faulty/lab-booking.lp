group(g1;g2;g3;g4).
slot(mon_am;mon_pm;tue_am;tue_pm).
prefers(g1,mon_am).
prefers(g2,mon_am).
prefers(g3,tue_pm).
dislikes(g4,(mon_pm;tue_am)).
closed(g2,tue_am).
1 { book(G,S) : slot(S) } 1 :- group(G).
:- slot(S), 2 { book(G,S) : group(G) }.
:- book(G,S), closed(G,S).
:- prefers(G,S), not book(G,S).
:~ dislikes(G,S), book(G,S). [1,G]
#show book/2.
