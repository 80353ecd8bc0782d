% C is never 40, but A can be
child(una; val). colour(red; tan). age(30; 40).
1 { is(K,C,A) : colour(C), age(A) } 1 :- child(K).
C = 40 :- is(una,C,A).
