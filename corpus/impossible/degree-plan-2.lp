% Plan courses over terms, prerequisites first.
term(1,autumn). term(2,spring). term(3,autumn). term(4,spring).
offered(intro,autumn). offered(algo,spring). offered(theory,autumn).
offered(compilers,autumn). offered(stats,spring).
prereq(intro,algo). prereq(algo,theory). prereq(theory,compilers).
max_courses(2).
course(C) :- offered(C,_).
1 { take(C,T) : term(T,S), offered(C,S) } 1 :- course(C).
:- prereq(A,B), take(A,T), take(B,U), T >= U.
:- term(T,_), max_courses(M), #count { C : take(C,T) } > M.
#show take/2.
