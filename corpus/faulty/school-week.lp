class(c7;c8).
day(mon;tue;wed).
period(1..3).
teaches(ash,maths).
teaches(bay,english).
teaches(bay,history).
teaches(cox,art).
teacher(T) :- teaches(T,_).
hours(maths,3).
hours(english,2).
hours(history,1).
hours(art,1).
off(cox,mon).
N { lesson(C,S,D,P) : day(D), period(P) } N :- class(C), hours(S,N).
:- class(C), day(D), period(P), #count { S : lesson(C,S,D,P) } != 1.
:- teacher(T), day(D), period(P), #count { C,S : lesson(C,S,D,P), teaches(T,S) } != 1.
:- lesson(C,S,D,P), lesson(C,S,D,Q), P < Q.
:- lesson(_,S,D,_), teaches(T,S), off(T,D).
:- lesson(_,maths,_,3).
#show lesson/4.
