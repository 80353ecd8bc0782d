% Find a seven-digit number whose digit at index i says how often i occurs in it.
#const n=7.
index(0..n-1).
value(0..n-1).
1 { digit(I,V) : value(V) } 1 :- index(I).
occurs(V,N) :- value(V), N = #count { V : digit(I,V) }.
:- digit(I,V), not occurs(I,V).
% No leading zero, and the digits add up to the length.
:- digit(0,0).
:- #sum { V,I : digit(I,V) } != n.
#show digit/2.
