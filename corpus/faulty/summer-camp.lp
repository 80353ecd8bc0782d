child(ada;ben;cy).
sport(canoe;archery;climbing).
cabin(oak;elm;fir).
age(9..11).
{ does(K,S) : child(K), sport(S) } = 1.
{ sleeps(K,C) : child(K), cabin(C) } = 1.
{ aged(K,A) : child(K), age(A) } = 1.
:- sport(S), not does(_,S).
:- cabin(C), not sleeps(_,C).
:- age(A), not aged(_,A).
:- does(K,canoe), not sleeps(K,elm).
:- aged(ada,A), does(K,archery), aged(K,B), A <= B.
:- not sleeps(ben,fir).
:- aged(cy,9).
:- does(ada,canoe).
:- sleeps(K,oak), not aged(K,10).
#show does/2.
#show sleeps/2.
#show aged/2.
