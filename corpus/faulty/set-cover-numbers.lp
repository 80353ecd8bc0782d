% Cover the universe with at most 3 of the sets.
elem(1..5).
set(s1;s2;s3;s4).
in(s1,(1;2;3)). in(s2,(3;4)). in(s3,(2;4;5)). in(s4,(1;4)).
use(S) :- set(S), not skip(S).
skip(S) :- set(S), not use(S).
:- elem(E), not 1 { use(S) : in(S,E) } 1.
:- 4 { use(S) : set(S) }.
#show use/1.
