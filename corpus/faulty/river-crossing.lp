#const steps=5.
time(0..steps-1).
item(wolf;goat;cabbage).
opposite(left,right;right,left).
eats(wolf,goat;goat,cabbage).
at(farmer,left,0).
at(I,left,0) :- item(I).
{ carry(I,T) : item(I) } 1 :- time(T).
:- carry(I,T), at(I,S,T), not at(farmer,S,T).
at(farmer,O,T+1) :- at(farmer,S,T), opposite(S,O), time(T).
at(I,O,T+1) :- carry(I,T), at(I,S,T), opposite(S,O).
at(I,S,T+1) :- item(I), at(I,S,T), not carry(I,T), time(T).
:- eats(A,B), at(A,S,T), at(B,S,T), not at(farmer,S,T).
:- item(I), not at(I,right,steps).
#show carry/2.
