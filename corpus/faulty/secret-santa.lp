% Everyone gives one gift and gets one, never to self or spouse, with no swaps.
person(al;bea;col;di;ed).
married(al,bea). married(col,di).
spouse(X,Y) :- married(X,Y).
spouse(X,Y) :- married(Y,X).
1 { gives(X,Y) : person(X), person(Y) } 1.
:- person(Y), not gives(_,Y).
:- gives(X,X).
:- gives(X,Y), spouse(X,Y).
:- gives(X,Y), gives(X,Y).
#show gives/2.
