% Match students to labs they applied to, one student per lab.
student(s1;s2;s3).
lab(x;y;z).
applied(s1,x;s1,y;s2,x;s3,y;s3,z).
match(S,L) :- applied(S,L), not skip(S,L).
skip(S,L) :- applied(S,L), not skip(S,L).
placed(S) :- match(S,_).
:- student(S), not placed(S).
:- match(S,L), match(R,L), S != R.
:- match(S,L), match(S,M), L != M.

#show match/2.
