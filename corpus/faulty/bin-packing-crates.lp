% Pack all items in bins of capacity 10.
bin(1..2).
weight(a,6). weight(b,4). weight(c,5). weight(d,3).
cap(10).
item(I) :- weight(I,_).
1 { put(I,B) : bin(B) } 1 :- item(I).
load(B,L) :- bin(B), L = #sum { W,I : put(I,_), weight(I,W) }.
:- load(B,L), cap(C), L > C.
#show put/2.
