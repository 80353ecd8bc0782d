% Pack all items; each bin must hold between 7 and 9 units.
size(a,4). size(b,4). size(c,4). size(d,4). size(e,3). size(f,3). size(g,2).
bin(1..3).
item(I) :- size(I,_).

1 { put(I,B) : bin(B) } 1 :- item(I).
fill(B,L) :- bin(B), L = #sum { S : put(I,B), size(I,S) }.
:- fill(B,L), L > 9.
:- fill(B,L), L < 7.
% a and b travel together
:- put(a,B), not put(b,B).
#show put/2.
