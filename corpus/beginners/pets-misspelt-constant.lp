owner(eva; finn).
pet(hamster; parrot).
1 { keeps(O,P) : pet(P) } 1 :- owner(O).
:- keeps(eva,hamster).
:- keeps(finn,parrot).
:- not keeps(eva,parot).
