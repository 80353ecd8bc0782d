% Three campers have different activities and cabins.
camper(tess;umar;vera).
activity(canoe;archery;hiking).
cabin(1..3).
{ camp(C,A,N) : activity(A), cabin(N) } = 1 :- camper(C).
{ A1=A2; N1=N2 } = 0 :- camp(C1,A1,N1), camp(C2,A2,N2), C1 != C2.
% Of Tess and Umar, one canoes and the other is in cabin 2.
{ A1=canoe; A2=canoe } = 2 :- camp(tess,A1,_), camp(umar,A2,_).
{ N1=2; N2=2 } = 2 :- camp(tess,_,N1), camp(umar,_,N2).
:- camp(_,canoe,2).
% Vera hikes.
A = hiking :- camp(vera,A,_).
#show camp/3.
