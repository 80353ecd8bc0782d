% 2^n answer sets, each with up to 100 n atoms that are not shown.
#const n = 16.
{ p(1..n) }.
hidden(X,1..100) :- p(X).
#show p/1.
