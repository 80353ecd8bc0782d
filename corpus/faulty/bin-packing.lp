% Put items in bins without exceeding the capacity.
#const cap=10.
bin(1..3).
size(a,6). size(b,5). size(c,4). size(d,7). size(e,3).
item(I) :- size(I,_).

1 {put(I,B) : bin(B)} 1 :- item(I).

:- #sum{S,I : put(I,B), size(I,S)} > cap.
#show put/2.
