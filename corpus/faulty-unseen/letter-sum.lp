% Solve TO + GO = OUT with different digits and no leading zero.
letter(t;o;g;u).
digit(0..9).
leading(t;g;o).
1 { val(L,D) : digit(D) } 1 :- letter(L).
1 { val(L,D) : letter(L) } 1 :- digit(D).
:- leading(L), val(L,0).
:- val(t,T), val(o,O), val(g,G), val(u,U), 10*T+O+10*G+O != 100*O+10*U+T.

#show val/2.
