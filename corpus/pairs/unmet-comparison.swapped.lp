% the arguments of is(una,A,C) may be in the wrong order
child(una; val). colour(red; tan). age(30; 40; 50).
1 { is(K,C,A) : colour(C), age(A) } 1 :- child(K).
:- is(una,A,C), A != 40, A != 50.
