% Three boxes are all labelled wrongly. An apple is drawn from the box labelled mixed.
box(1..3).
kind(apples;oranges;mixed).
label(1,apples). label(2,oranges). label(3,mixed).
% Each kind is in some box.
:- kind(K), not contains(_,K).
% All labels are wrong.
:- label(B,K), contains(B,K).
% The draw
:- contains(3,oranges).
#show contains/2.
