% A farmer ferries a wolf, a goat and a cabbage over a river, one at a time.
time(0..7). item(wolf;goat;cabbage).
opp(left,right). opp(right,left).
at(farmer,left,0).
at(I,left,0) :- item(I).
1 { carry(I,T) : item(I) } 1 :- time(T), T < 7.
at(farmer,B,T+1) :- at(farmer,A,T), opp(A,B), T < 7.
at(I,B,T+1) :- carry(I,T), at(I,A,T), opp(A,B).
at(I,A,T+1) :- item(I), at(I,A,T), not carry(I,T), T < 7.
:- carry(I,T), at(I,A,T), not at(farmer,A,T).
:- at(wolf,A,T), at(goat,A,T), not at(farmer,A,T).
:- at(goat,A,T), at(cabbage,A,T), not at(farmer,A,T).
:- item(I), not at(I,right,7).
#show carry/2.
