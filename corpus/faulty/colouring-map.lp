% Colour the map so that bordering countries differ.
country(be;de;fr;lu;nl).
colour(red;green;blue;yellow).
border(be,de). border(be,fr). border(be,lu). border(be,nl).
border(de,fr). border(de,lu). border(de,nl). border(fr,lu).
1 { paint(X,C) : colour(C), country(X) } 1.
painted(X) :- paint(X,_).
:- country(X), not painted(X).
:- border(X,Y), paint(X,C), paint(Y,C).
#show paint/2.
