% Decide who comes to the party.
person(ada;ben;cat;dan;eve).
{ comes(P) } :- person(P).
% Ada comes only if Ben does.
comes(ada) :- comes(ben).
% Ada and Cat never both come.
:- comes(ada), comes(cat).
% Dan comes only if Cat does.
comes(dan) :- comes(cat).
% Ben and Cat have accepted.
:- not comes(ben).
:- not comes(cat).
% Exactly three come, Eve among them.
:- not 3 { comes(P) } 3.
:- not comes(eve).
#show comes/1.
