% Three bands play Wednesday to Friday. Jazz is before folk, folk is before rock, and rock is on Friday.
band(jazz;folk;rock).
day(wed;thu;fri).
order(wed,1;thu,2;fri,3).
1 { plays(B,D) : day(D) } 1 :- band(B).
:- plays(A,D), plays(B,D), A != B.
:- plays(jazz,D), plays(folk,E), D >= E.
:- plays(folk,D), plays(rock,E), D >= E.
:- not plays(rock,fri).

#show plays/2.
