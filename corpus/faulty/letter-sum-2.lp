letter(t;o;g;u).
digit(0..9).
1 { is(L,D) : digit(D) } 1 :- letter(L).
1 { is(L,D) : letter(L) } 1 :- digit(D).
leading(t;g;o).
:- leading(L), is(L,0).
weight(t,9).
weight(o,-98).
weight(g,10).
weight(u,-10).
:- #sum { W*D,L : is(L,D), weight(L,W) } != 0.
#show is/2.
