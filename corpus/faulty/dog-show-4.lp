% Three dogs of different breeds took places 1 to 3.
dog(rex;fido;spot). breed(pug;collie;boxer). place(1..3).
1 { is(D,B) : breed(B) } 1 :- dog(D).
1 { came(D,P) : place(P) } 1 :- dog(D).
:- is(D,B), is(E,B), D != E.
:- came(D,P), came(E,P), D != E.
% 1. Rex is either the pug or the winner.
:- not is(rex,pug).
:- not came(rex,1).
% 2. The collie finished ahead of the pug.
:- is(D,collie), is(E,pug), came(D,P), came(E,Q), P > Q.
% 3. Spot is the boxer.
is(spot,boxer).
#show is/2.
#show came/2.
