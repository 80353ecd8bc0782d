% Birds normally fly; penguins and injured birds do not. Pick a flying messenger.
pigeon(p1). pigeon(p2). penguin(p3).
injured(p2).
bird(X) :- pigeon(X).
bird(X) :- penguin(X).
flies(X) :- bird(X), not -bird(X).
-flies(X) :- penguin(X).
-flies(X) :- injured(X).
1 { messenger(X) : bird(X) } 1.
:- messenger(X), not flies(X).
#show messenger/1.
