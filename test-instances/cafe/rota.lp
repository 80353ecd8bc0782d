% The rota of a cafe. The people and the days are in week.lp.

% Nobody works two shifts in a day.
{ work(P,D,S) : shift(S) } 1 :- staff(P), day(D).

% The {S} of day {D} needs {K} on duty.
:- need(D,S,K), #count { P : work(P,D,S) } < K.

% Nobody works while away.
:- away(P,D), work(P,D,_).

% Whoever closes does not open the next day.
:- work(P,D,evening), work(P,D+1,morning).

% The contract of {P} allows {M} shifts.
:- contract(P,M), #count { D : work(P,D,_) } > M.

:~ dislikes(P,S), work(P,D,S). [1,P,D]
#show work/3.
