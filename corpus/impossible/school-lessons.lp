% Timetable weekly lessons without teacher or class clashes.
period(1..5).
lesson(c1,maths,2). lesson(c2,maths,2). lesson(c1,music,1). lesson(c2,sport,2).
teaches(t1,maths). teaches(t2,music). teaches(t2,sport).
away(t1,2). away(t1,5). away(t2,1).
N { held(C,S,P) : period(P) } N :- lesson(C,S,N).
teaching(T,C,P) :- held(C,S,P), teaches(T,S).
:- held(C,S,P), held(C,R,P), S < R.
:- teaching(T,C,P), teaching(T,D,P), C < D.
:- teaching(T,_,P), away(T,P).
#show held/3.
