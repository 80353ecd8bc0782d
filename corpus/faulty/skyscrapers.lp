#const n=4.
i(1..n).
left(1,4).
left(2,2).
top(2,3).
top(4,1).
{ h(R,C,V) : i(V) } = 1 :- i(R), i(C).
{ h(R,C,V) : i(C) } = 1 :- i(R), i(V).
{ h(R,C,V) : i(R) } = 1 :- i(C), i(V).
seen_l(R,C) :- h(R,C,V), h(R,D,W), D < C, W < V.
seen_t(R,C) :- h(R,C,V), h(S,C,W), S < R, W < V.
:- left(R,K), K != #count { C : seen_l(R,C) }.
:- top(C,K), K != #count { R : seen_t(R,C) }.
#show h/3.
