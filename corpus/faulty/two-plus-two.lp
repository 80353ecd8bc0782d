% Solve TWO + TWO = FOUR with distinct digits.
letter(t;w;o;f;u;r). digit(0..9).
1 { val(L,D) : digit(D) } 1 :- letter(L).
1 { val(L,D) : letter(L) } 1 :- digit(D).
carry(1,2*O/10) :- val(o,O).
carry(2,(2*W+C)/10) :- val(w,W), carry(1,C).
:- val(o,O), val(r,R), (2*O)\10 != R.
:- val(w,W), val(u,U), carry(1,C), (2*W+C)\10 != U.
:- val(t,T), val(o,O), val(f,F), carry(2,C), 2*T+C != 10*F+O.
:- val(f,0).
#show val/2.
