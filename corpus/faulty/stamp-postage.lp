stamp(a,5).
stamp(b,5).
stamp(c,5).
stamp(d,20).
stamp(e,20).
stamp(f,2).
postage(50).
{ stick(S) : stamp(S,_) }.
paid(T) :- T = #sum { V : stick(S), stamp(S,V) }.
:- paid(T), postage(P), T < P.
:- paid(T), postage(P), T > P+2.
:- #count { S : stick(S) } > 5.
#show stick/1.
