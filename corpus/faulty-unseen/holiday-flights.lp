% Three travellers fly in months 5 to 7. Uma goes to Rome, the Oslo trip is in month 5, and Val flies after Uma.
who(uma;val;wes).
city(rome;oslo;lima).
month(5..7).
1 { trip(W,C,M) : city(C), month(M) } 1 :- who(W).
:- city(C), not trip(_,C,_).
:- month(M), not trip(_,_,M).
:- not trip(uma,_,rome).
:- not trip(_,5,oslo).
:- trip(val,_,A), trip(uma,_,B), A <= B.

#show trip/3.
