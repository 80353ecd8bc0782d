% Hire at most 2 candidates who together have all skills.
skill(java;sql;web;math).
cand(c1;c2;c3;c4).
has(c1,java). has(c1,sql). has(c2,sql). has(c2,web).
has(c3,web). has(c3,math). has(c4,java).
0 { hire(C) : cand(C) } 2.
got(S) :- hire(C), has(S,C).
missing(S) :- skill(S), not got(S).
:- missing(S).
#show hire/1.
