% Secret Santa: nobody draws themselves or their partner, and no two draw each other.
person(ava;ben;cleo;dan;eli).
partner(ava,ben;cleo,dan).
1 { gives(P,Q) : person(Q), P = Q } 1 :- person(P).
receives(P,Q) :- gives(P,Q).
:- person(Q), not receives(Q).
:- gives(P,Q), partner(P,Q).
:- gives(P,Q), partner(Q,P).
:- gives(P,Q), gives(Q,P).

#show gives/2.
