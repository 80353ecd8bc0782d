% Stable marriage with a constraint for each pair of couples that block each other, which grounds to
% about n^4 / 4 rules. Preferences are computed, so that the file stays small.
#const n = 145.
person(1..n).
his(M, W, (M * 7919 + W * W * 31 + W * M * 17) \ 1009) :- person(M), person(W).
hers(W, M, (W * 4099 + M * M * 37 + W * M * 29) \ 1013) :- person(M), person(W).

match(M, W) :- person(M), person(W), not apart(M, W).
apart(M, W) :- person(M), person(W), not match(M, W).
married(M) :- match(M, _).
:- person(M), not married(M).
:- match(M, W), match(M, V), W < V.
:- match(M, W), match(L, W), M < L.

he_prefers(M, V, W) :- his(M, V, R), his(M, W, S), R > S.
she_prefers(V, M, L) :- hers(V, M, R), hers(V, L, S), R > S.
:- he_prefers(M, V, W), she_prefers(V, M, L), match(M, W), match(L, V).
#show match/2.
