% Lights out on a row of five: a press flips a lamp and its neighbours. Turn all off.
lamp(1..5).
lit(1;2;4;5).
{ press(L) } :- lamp(L).
affects(P,L) :- lamp(P), lamp(L), |P-L| <= 1.
flips(L,N) :- lamp(L), N = #count { P : press(P), affects(P,L) }.
:- lit(L), flips(L,N), N/2 != 1.
:- lamp(L), not lit(L), flips(L,N), N/2 != 0.
#minimize { 1,P : press(P) }.

#show press/1.
