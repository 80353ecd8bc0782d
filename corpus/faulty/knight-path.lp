row(1..3).
col(1..4).
sq((R,C)) :- row(R), col(C).
jump((A,B),(C,D)) :- sq((A,B)), sq((C,D)), |A-C|*|B-D| = 2.
first((1,1)).
1 { hop(S,T) : jump(S,T) } 1 :- sq(S).
:- hop(S,T), hop(U,T), S != U.
:- hop(_,S), first(S).
seen(S) :- first(S).
seen(T) :- seen(S), hop(S,T).
:- sq(S), not seen(S).
#show hop/2.
