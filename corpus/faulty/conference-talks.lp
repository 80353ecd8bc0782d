talk(t1;t2;t3;t4;t5).
session(1..3).
speaker(t1,ada;t2,ada;t3,bo;t4,cy;t5,bo).
away(cy,1).
1 { given(T,S) } 1 :- talk(T), session(S).
:- session(S), 3 { given(T,S) : talk(T) }.
:- given(T,S), given(U,S), T < U, speaker(T,P), speaker(U,P).
:- given(T,S), speaker(T,P), away(P,S).
#show given/2.
