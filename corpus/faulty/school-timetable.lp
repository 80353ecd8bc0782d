class(c7;c8).
subject(maths,3;english,2;art,1).
teacher(t1,maths;t2,english;t2,art).
day(mon;tue;wed).
period(1..3).
N { lesson(C,S,D,P) : day(D), period(P) } N :- class(C), subject(S,N).
1 { lesson(C,S,D,P) : subject(S,_) } 1 :- class(C), day(D), period(P).
1 { lesson(C,S,D,P) : class(C), teacher(T,S) } 1 :- teacher(T,_), day(D), period(P).
1 { lesson(C,S,D,P) : period(P) } 1 :- class(C), subject(S,_), day(D).
:- lesson(_,maths,_,3).
:- lesson(_,art,mon,_).
#show lesson/4.
