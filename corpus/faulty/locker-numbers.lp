% Three pupils take different lockers out of five.
pupil(hal;ivy;joe).
locker(1..5).
{ uses(P,L) : locker(L) } = 1 :- pupil(P).
{ uses(P,L) : pupil(P) } = 1 :- locker(L).
even_locker(P) :- uses(P,L), L \ 2 = 0.
% Ivy's locker is even.
:- not has_even(ivy).
% Hal's number is twice Ivy's.
:- uses(hal,A), uses(ivy,B), A != 2*B.
#show uses/2.
