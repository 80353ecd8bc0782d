gift(watch,4;vase,4;lamp,2;rug,2;clock,2;desk,6).
heir(al;bo).
total(T) :- T = #sum { V,G : gift(G,V) }.
gets(al,G) ; gets(bo,G) :- gift(G,_).
share(al,S) :- S = #sum { V : gets(al,G), gift(G,V) }.
share(bo,S) :- S = #sum { V : gets(bo,G), gift(G,V) }.
:- heir(H), share(H,S), total(T), 2*S != T.
:- not gets(al,desk).
#show gets/2.
