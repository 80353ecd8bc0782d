% A farm has hens, goats and cows: 12 heads and 38 legs.
animal(hen;goat;cow).
number(1..12).
1 { count(A,N) : number(N) } 1 :- animal(A).
% Heads
:- count(hen,H), count(goat,G), count(cow,C), H+G+C != 12.
% Legs
:- count(hen,H), count(goat,G), count(cow,C), 2*H+4*G+C != 38.
% There is one more goat than there are cows.
:- count(goat,G), count(cow,C), G != C+1.
#show count/2.
