% SEND + MORE = MONEY
letter(s;e;n;d;m;o;r;y).
digit(0..9).
1 { val(L,D) : digit(D) } 1 :- letter(L).
1 { val(L,D) : letter(L) } 1 :- digit(D).
{ carry(I,0..1) } = 1 :- I = 1..3.
:- val(s,0).
:- not val(m,1).
:- val(d,D), val(e,E), val(y,Y), carry(1,C), D+E != Y+10*C.
:- val(n,N), val(r,R), val(e,E), carry(1,B), carry(2,C), N+R+B != E+10*C.
:- val(e,E), val(o,O), val(n,N), carry(2,B), carry(3,C), E+O+B != N+10*C.
:- val(s,S), val(o,O), carry(3,B), S+1+B != O+10.
#show val/2.
