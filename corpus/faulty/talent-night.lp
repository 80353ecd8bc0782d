% Three performers have different acts and slots.
performer(nia;oli;pat).
act(magic;dance;song).
slot(1..3).
1 { does(P,A) : act(A) } 1 :- performer(P).
1 { when(P,S) : slot(S) } 1 :- performer(P).
:- does(P,A), does(Q,A), P != Q.
:- when(P,S), when(Q,S), P != Q.
% The magician opens the night.
when(P,1) :- performer(P).
% The singer closes it.
when(P,3) :- performer(P).
% Oli dances.
does(oli,dance).
