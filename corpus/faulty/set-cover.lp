% Cover all the elements with at most 3 sets.
element(1..6).
set(a;b;c;d;e).
has(a,1). has(a,2). has(b,2). has(b,3). has(c,3). has(c,4).
has(d,5). has(d,6). has(e,1). has(e,6).
{pick(S)} :- set(S).
covered(E) :- pick(S), has(S,E).
:- element(E), has(S,E), not pick(S).
:- 4 {pick(S)}.
#show pick/1.
