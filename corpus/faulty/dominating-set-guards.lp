% Dominating set of size at most k (k is 2).
vertex(1..6).
e(1,3). e(2,3). e(3,4). e(4,5). e(5,6).
e(X,Y) :- e(Y,X).
{ guard(V) } :- vertex(V).
safe(V) :- guard(V).
safe(V) :- guard(W), e(W,V).
total(S) :- S = #sum { V : guard(V) }.
limit(2).
:- total(S), limit(L), S > L.
:- vertex(V), not safe(V).
#show guard/1.
