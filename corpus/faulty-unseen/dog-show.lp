% Three dogs won ribbons. The pug placed just ahead of Rex; Fido is the collie; Spot came first.
dog(rex;fido;spot).
breed(pug;collie;boxer).
rank(1..3).
1 { is(D,B) : breed(B) } 1 :- dog(D).
1 { won(D,R) : rank(R) } 1 :- dog(D).
:- is(D,B), is(E,B), D != E.
:- won(D,R), won(E,R), D != E.
:- is(D,pug), won(E,R), won(rex,S), S != R+1.
:- not is(fido,collie).
:- not won(spot,1).

#show is/2.
#show won/2.
