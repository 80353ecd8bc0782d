box(1..3).
load(1,4; 2,5; 3,6).
{ take(B) } :- box(B).
total(S) :- S = #count { L,B : take(B), load(B,L) }.
:- total(S), S < 9.
:- total(S), S > 10.
