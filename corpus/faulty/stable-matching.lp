% Match interns to labs so that no pair would rather be together; rank 1 is best.
intern(i1;i2). lab(l1;l2).
rank(i1,l1,1). rank(i1,l2,2). rank(i2,l2,1). rank(i2,l1,2).
rank(l1,i1,1). rank(l1,i2,2). rank(l2,i2,1). rank(l2,i1,2).
1 { match(I,L) : lab(L) } 1 :- intern(I).
:- match(I,L), match(J,L), I != J.
iwants(I,L) :- match(I,K), rank(I,L,A), rank(I,K,B), A > B.
lwants(L,I) :- match(J,L), rank(L,I,A), rank(L,J,B), A > B.
:- iwants(I,L), lwants(L,I).
% i1 has already signed with l1
:- not match(i1,l1).
#show match/2.
