lamp(1..4).
switch(s1;s2;s3).
wired(s1,1;s1,2;s2,2;s2,3;s3,4).
wanted(1;2;4).
pressed(S) :- switch(S), not pressed(S).
released(S) :- switch(S), not pressed(S).
lit(L) :- pressed(S), wired(S,L).
:- wanted(L), not lit(L).
:- lit(L), not wanted(L).
#show pressed/1.
