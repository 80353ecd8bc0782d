letter(t;o;g;u).
digit(0..9).
column(1..2).
1 { is(L,D) : digit(D) } 1 :- letter(L).
:- is(L,D), is(M,D), L != M.
1 { carry(I,C) : C = 1..1 } 1 :- column(I).
:- is(o,O), is(t,T), carry(1,C), O+O != T+10*C.
:- is(t,T), is(g,G), is(u,U), carry(1,C), carry(2,D), T+G+C != U+10*D.
:- is(o,O), carry(2,D), O != D.
:- is(t,0).
:- is(g,0).
:- is(o,0).
#show is/2.
