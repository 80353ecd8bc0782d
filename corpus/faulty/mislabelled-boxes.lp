% Three boxes hold apples, oranges or both, and every label is wrong.
kind(apples;oranges;mixed).
box(K) :- kind(K).
1 { holds(B,K) : kind(K) } 1 :- box(B).
:- holds(B,K), holds(C,K), B != C.
:- holds(B,B).
yields(apples,apple). yields(oranges,orange). yields(mixed,apple). yields(mixed,orange).
% An apple is drawn from the box labelled mixed, an orange from the one labelled oranges.
drawn(mixed,apple). drawn(oranges,orange).
:- drawn(B,F), holds(B,K), yields(K,G), F != G.
#show holds/2.
