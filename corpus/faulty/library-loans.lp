reader("Ava";"Ben";"Cora";"Drew").
genre("crime";"poetry";"travel";"fantasy").
year("2001";"2002";"2003";"2004").
{ loan(R,G,Y) : genre(G), year(Y) } = 1 :- reader(R).
:- loan(R1,G,_), loan(R2,G,_), R1 != R2.
:- loan(R1,_,Y), loan(R2,_,Y), R1 != R2.
Y = 2003 :- loan(R,G,Y), G = "poetry".
Y1 < Y2 :- loan("Ava",_,Y1), loan(_,"crime",Y2).
G = "travel" :- loan("Drew",G,_).
Y = 2004 :- loan("Ben",_,Y).
Y1 > Y2 :- loan("Cora",_,Y1), loan("Drew",_,Y2).
#show loan/3.
