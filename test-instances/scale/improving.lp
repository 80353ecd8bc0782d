% An optimization that improves n times, in which each model has 20 n atoms that are not shown.
#const n = 3000.
{ on; p(1..n) }.
:- not on.
hidden(1..20*n) :- on.
#maximize { 1,X : p(X) }.
#show p/1.
