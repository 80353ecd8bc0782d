% Who comes? If Ann comes so does Bob. Bob and Cat do not both come. Cat or Dee comes. Ann comes; Eve only with Cat.
friend(ann;bob;cat;dee;eve).
{ comes(F) } :- friend(F).
:- comes(ann), not comes(bob).
:- comes(bob), comes(cat).
:- not comes(cat;dee).
:- not comes(ann).
:- comes(eve), not comes(cat).

#show comes/1.
