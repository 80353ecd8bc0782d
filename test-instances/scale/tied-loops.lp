% Odd loops of three atoms in one component. The constant tie, from 1 to 4, says what joins them.
#const n = 3000.
#const tie = 1.
i(1..n).
a(I) :- go(I), not b(I).
b(I) :- i(I), not c(I).
c(I) :- i(I), not a(I).

% 1: an atom above them all.
go(I) :- i(I), tie = 1.
any :- a(I), tie = 1.
:- not any, tie = 1.

% 2: an atom below them all.
{ on }.
:- not on.
go(I) :- i(I), on, tie = 2.

% 3: each loop rests on the one before.
go(1) :- tie = 3.
go(I+1) :- a(I), i(I+1), tie = 3.
go(I+1) :- b(I), i(I+1), tie = 3.
go(I+1) :- c(I), i(I+1), tie = 3.

% 4: constraints between neighbours.
go(I) :- i(I), tie = 4.
:- a(I), a(I+1), b(I+1), tie = 4.

#show.
