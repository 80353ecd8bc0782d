% Colour the graph with red, green and blue.
n(1..5).
e(1,2). e(2,3). e(3,1). e(3,4). e(4,5). e(5,1).
red(X) :- n(X), not green(X), not blue(X).
green(X) :- n(X), not red(X), not blue(X).
blue(X) :- n(X), not red(X), not green(X).
:- n(X), n(Y), red(X), red(Y).
:- n(X), n(Y), green(X), green(Y).
:- n(X), n(Y), blue(X), blue(Y).
#show red/1.
#show green/1.
#show blue/1.
