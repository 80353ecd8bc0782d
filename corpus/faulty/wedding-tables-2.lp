guest(ann;bob;cat;dan;eve;fay).
table(1..2).
couple(ann,bob).
couple(cat,dan).
feud(bob,cat).
feud(ann,dan).
feud(eve,fay).
1 {sits(G,T) : table(T)} 1 :- guest(G).
:- table(T), #count{G : sits(G,T)} <= 3.
:- couple(A,B), sits(A,T1), sits(B,T2), T1 = T2.
:- feud(A,B), sits(A,T1), sits(B,T2), T1 != T2.
#show sits/2.
