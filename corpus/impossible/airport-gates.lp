% Assign each flight a gate that suits its aircraft.
flight(f1,8,12). flight(f2,9,13). flight(f3,11,14). flight(f4,8,10).
wide(f1). wide(f2). wide(f3).
gate(g1;g2;g3).
large(g1). large(g2).
fits(F,G) :- flight(F,_,_), gate(G), not wide(F).
fits(F,G) :- wide(F), large(G).
overlap(F,H) :- flight(F,A,B), flight(H,C,D), F < H, A < D, C < B.
1 { park(F,G) : fits(F,G) } 1 :- flight(F,_,_).
:- overlap(F,H), park(F,G), park(H,G).
#show park/2.
