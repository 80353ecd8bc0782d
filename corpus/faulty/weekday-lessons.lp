% Four lessons fall on different days, Tuesday to Friday.
lesson(piano;chess;swim;dance).
day(tue,2). day(wed,3). day(thu,4). day(fri,5).
1 { on(L,D) : day(D,_) } 1 :- lesson(L).
:- on(L,D), on(M,D), L != M.
earlier(L,M) :- on(L,D), on(M,E), D < E.
% 1. Dance is on Friday.
on(dance,fri).
% 2. Chess is before dance but after piano.
:- not earlier(chess,dance).
:- not earlier(piano,chess).
% 3. Swimming is not on Tuesday.
:- on(swim,tue).
#show on/2.
