buyer("Alma").
buyer("Boris").
buyer("Clara").
buyer("Dev").
work("Dunes").
work("Harbor").
work("Orchard").
work("Storm").
bid(200).
bid(250).
bid(300).
bid(350).
1 { bought(B,W,P) : work(W), bid(P) } 1 :- buyer(B).
:- work(W), #count { B : bought(B,W,_) } != 1.
:- bid(P), #count { B : bought(B,_,P) } != 1.
clue1 :- bought("Alma",W,P1), bought("Dev",W,P2), P1 = P2+100.
clue2 :- bought(B,"Storm",P1), bought(B,"Dunes",P2), P1 = P2-50.
clue3 :- bought("Clara","Orchard",_).
clue4 :- bought("Boris",_,350).
clue5 :- not bought("Dev","Storm",_).
:- not clue1.
:- not clue2.
:- not clue3.
:- not clue4.
:- not clue5.
#show bought/3.
