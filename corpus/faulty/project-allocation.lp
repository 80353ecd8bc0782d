% Students get a project they like; two per project at most.
student(s1;s2;s3;s4).
project(web;db;ai).
likes(s1,web). likes(s2,web). likes(s2,db).
likes(s3,ai). likes(s4,ai). likes(s4,web).
{assign(S,P) : project(P)} = 1 :- student(S).

:- assign(S,P), not likes(P,S).
:- project(P), #count{S : assign(S,P)} > 2.
#show assign/2.
