rider(ian;joy;ken).
time(830;900;930).
minutes(830,510;900,540;930,570).
hotel(plaza;grand;ritz).
1 { pickup(R,T) : time(T) } 1 :- rider(R).
1 { pickup(R,T) : rider(R) } 1 :- time(T).
1 { stays(R,H) : hotel(H) } 1 :- rider(R).
1 { stays(R,H) : rider(R) } 1 :- hotel(H).
hour_after(A,B) :- time(A), time(B), A = B + 60.
:- pickup(joy,A), stays(R,plaza), pickup(R,B), not hour_after(A,B).
:- not stays(grand,ken).
#show pickup/2.
#show stays/2.
