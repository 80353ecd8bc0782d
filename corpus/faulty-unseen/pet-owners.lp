% Three children own different pets. Lia has the hamster, Noa has no cat, Oli has no dog.
child("Lia";"Noa";"Oli").
pet("Hamster";"Cat";"Dog").
1 { owns(C,P) : pet(P) } 1 :- child(C).
1 { owns(C,P) : child(C) } 1 :- pet(P).
:- not owns("Lia","hamster").
:- owns("Noa","cat").
:- owns("Oli","dog").

#show owns/2.
