% Three arguments attack each other in a ring, so there is no stable extension.
argument(a; b; c; d).
attacks(a, b). attacks(b, c). attacks(c, a).

accepted(X) :- argument(X), not defeated(X).
defeated(Y) :- attacks(X, Y), accepted(X).

#show accepted/1.
