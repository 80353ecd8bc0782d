bird(tweety; polly).
penguin(tweety).
abnormal(X) :- penguin(X).
flies(X) :- bird(X), not flies(X).
:- flies(X), abnormal(X).
:- not flies(polly).
