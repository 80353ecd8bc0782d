course(intro;logic;algo;db;ai;thesis).
term(1..4).
credits(intro,5;logic,5;algo,10;db,5;ai,10;thesis,15).
prereq(intro,algo).
prereq(logic,ai).
prereq(algo,ai).
prereq(ai,thesis).
1 { take(C,T) : term(T) } 1 :- course(C).
:- take(C,T), prereq(P,C), term(S), S < T, not take(P,S).
:- take(C,1), prereq(_,C).
:- term(T), #sum { K,C : take(C,T), credits(C,K) } > 15.
#show take/2.
