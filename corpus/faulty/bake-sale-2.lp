baker("Ann";"Ben";"Cleo";"Dan").
cake("lemon";"carrot";"plum";"walnut").
price("4";"5";"6";"7").
{ sold(B,C,P) : cake(C), price(P) } = 1 :- baker(B).
:- sold(B1,C,_), sold(B2,C,_), B1 != B2.
:- sold(B1,_,P), sold(B2,_,P), B1 != B2.
:- not sold("Ben",_,6).
:- sold(_,"plum",P), P > 4.
:- sold("Ann",_,P1), sold(_,"lemon",P2), P1 <= P2.
:- not sold("Cleo","carrot",_).
:- sold("Dan","lemon",_).
#show sold/3.
