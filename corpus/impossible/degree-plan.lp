course(intro;data;algo;ai;stats;project).
term(1..4).
season(1,autumn;2,spring;3,autumn;4,spring).
offered(intro,autumn;data,autumn;algo,spring;ai,autumn;stats,spring;project,spring).
prereq(data,intro).
prereq(algo,data).
prereq(ai,stats).
prereq(project,algo).
compulsory(project).
compulsory(ai).
{ take(C,T) : season(T,S), offered(C,S) } 1 :- course(C).
passed(C,U) :- take(C,T), term(U), T < U.
:- take(C,T), prereq(C,P), not passed(P,T).
:- compulsory(C), not take(C,_).
:- term(T), #count { C : take(C,T) } > 2.
#show take/2.
