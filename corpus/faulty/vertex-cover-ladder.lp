% Is there a vertex cover of at most k vertices?
k(3).
vertex(a;b;c;d;e;f).
arc(a,b). arc(b,c). arc(d,e). arc(e,f). arc(a,d). arc(b,e). arc(c,f).
yes(X) | no(X) :- vertex(X).
good(X,Y) :- arc(X,Y), yes(X).
:- arc(X,Y), not good(X,Y).
:- k(K), #count { X : yes(X) } >= K.
#show yes/1.
