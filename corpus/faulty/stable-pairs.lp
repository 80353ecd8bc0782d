student(s1;s2;s3).
lab(l1;l2;l3).
srank(s1,l1,1;s1,l2,2;s1,l3,3).
srank(s2,l2,1;s2,l1,2;s2,l3,3).
srank(s3,l1,1;s3,l3,2;s3,l2,3).
lrank(l1,s2,1;l1,s1,2;l1,s3,3).
lrank(l2,s1,1;l2,s3,2;l2,s2,3).
lrank(l3,s3,1;l3,s1,2;l3,s2,3).
{ match(S,L) : lab(L) } = 1 :- student(S).
{ match(S,L) : student(S) } = 1 :- lab(L).
sprefers(S,L) :- match(S,M), srank(S,L,A), srank(S,M,B), A <= B.
lprefers(L,S) :- match(T,L), lrank(L,S,A), lrank(L,T,B), A <= B.
:- sprefers(S,L), lprefers(L,S).
#show match/2.
