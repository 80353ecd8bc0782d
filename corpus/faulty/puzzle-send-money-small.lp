% Cryptarithm TO + GO = OUT, different letters are different digits.
letter("T";"O";"G";"U").
digit(0..9).
{ val(L,D) : digit(D) } = 1 :- letter(L).
{ val(L,D) : letter(L) } = 1 :- digit(D).
leading("T";"G";"O").
D != 0 :- val(L,D), leading(L).
10*T+O + 10*G+O = 100*O+10*U+T :- val("T",T), val("O",O), val("G",G), val("U",U).
#show val/2.
