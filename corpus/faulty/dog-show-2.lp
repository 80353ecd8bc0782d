dog(rex;bo;pip;ace).
breed(pug;collie;boxer;beagle).
age(2;4;6;8).
{entry(D,B,A): breed(B), age(A)}=1 :- dog(D).
{D1=D2; B1=B2; A1=A2}=0 :- entry(D1,B1,A1), entry(D2,B2,A2), (D1,B1,A1)!=(D2,B2,A2).
B=pug :- entry(D,B,A), A=8.
{D=rex; B=boxer}=1 :- entry(D,B,A).
A1=A2-4 :- entry(D1,B1,A1), entry(D2,B2,A2), D1=pip.
D!=ace :- entry(D,B,A), B=pug.
A>4 :- entry(D,B,A), D=bo.
#show entry/3.
