% Birds normally fly and mammals normally do not; there are exceptions.
sparrow(jack).
penguin(pingu).
bat(bruce).
dog(rex).
bird(X) :- sparrow(X).
bird(X) :- penguin(X).
mammal(X) :- bat(X).
mammal(X) :- dog(X).
flies(X) :- bird(X).
-flies(X) :- mammal(X).
-flies(X) :- penguin(X).
flies(X) :- bat(X).

#show flies/1.
