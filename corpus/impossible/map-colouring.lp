% Colour the regions so that neighbours differ.
colour(red). colour(green). colour(blue).
border(a,b). border(a,c). border(a,d). border(a,e). border(a,f).
border(b,c). border(c,d). border(d,e). border(e,f). border(f,b).
border(g,c). border(g,d).
region(R) :- border(R,_).
region(R) :- border(_,R).
{ paint(R,C) : colour(C) } = 1 :- region(R).
:- border(R,S), paint(R,C), paint(S,C).
#show paint/2.
