% Order the talks of a session.
talk(a;b;c;d;e).
slot(1..5).
before(a,b).
before(b,d).
before(d,e).
before(e,a).
before(c,d).
{ at(T,S) : slot(S) } = 1 :- talk(T).
{ at(T,S) : talk(T) } 1 :- slot(S).
:- before(A,B), at(A,S), at(B,U), S >= U.

#show at/2.
