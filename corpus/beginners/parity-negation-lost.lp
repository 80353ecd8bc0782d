number(1..6).
even(N) :- number(N), N \ 2 = 0.
odd(N) :- number(N), even(N).
2 { pick(N) : number(N) } 2.
:- pick(N), not odd(N).
:- pick(N), even(N).
