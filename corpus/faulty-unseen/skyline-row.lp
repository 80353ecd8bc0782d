% Skyscrapers 1 to 4 in a row: three are seen from the left and two from the right.
p(1..4).
clue(left,3;right,2).
1 { h(P,H) : p(H) } 1 :- p(P).
:- h(P,H), h(Q,H), P < Q.
hidden(left,P) :- h(P,H), h(Q,G), Q <= P, G >= H.
hidden(right,P) :- h(P,H), h(Q,G), Q >= P, G >= H.
:- clue(S,N), #count { P : p(P), not hidden(S,P) } != N.

#show h/2.
