patient(roy;sal;tim;uma).
day(mon;tue;wed;thu).
order(mon,1;tue,2;wed,3;thu,4).
1 { visit(P,D) : day(D) } 1 :- patient(P).
:- visit(P,D), visit(Q,D), P != Q.
earlier(P,Q) :- visit(P,D), visit(Q,E), D < E.
:- not visit(sal,wed).
:- not earlier(sal,uma).
:- not earlier(tim,roy).
#show visit/2.
