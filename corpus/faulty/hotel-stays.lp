guest(eli;fay;gus;hope).
city(oslo;rome;lima;kyiv).
nights(2..5).
{ trip(G,C,N) : city(C), nights(N) } = 1 :- guest(G).
{ C1=C2; N1=N2 } = 0 :- trip(G1,C1,N1), trip(G2,C2,N2), G1 != G2.
{ G=eli; N=5 } = 2 :- trip(G,rome,N).
{ G=eli; N=3 } = 2 :- trip(G,lima,N).
N1 = N2-1 :- trip(fay,_,N1), trip(_,oslo,N2).
C = kyiv :- trip(gus,C,_).
N != 5 :- trip(eli,_,N).
N > 3 :- trip(hope,_,N).
#show trip/3.
