% may be any two values; the same one may be meant
animal(fox; hen; cow). yard(1..2). hunts(fox,hen).
1 { pen(A,P) : yard(P) } 1 :- animal(A).
:- hunts(A,B), pen(A,P), pen(B,Q).
