% Three adopters took different pets in different months.
adopter("Mia";"Ned";"Ola").
pet("cat";"dog";"hare").
month(3..5).
{ adopt(A,P,M) : pet(P), month(M) } = 1 :- adopter(A).
{ A1=A2; P1=P2; M1=M2 } = 0 :- adopt(A1,P1,M1), adopt(A2,P2,M2).
% The dog left a month before the cat.
M1 = M2-1 :- adopt(_,"dog",M1), adopt(_,"cat",M2).
% Ned came in May and did not take the cat.
M = 5 :- adopt("Ned",_,M).
P != "cat" :- adopt("Ned",P,_).
% Mia took the dog.
P = "dog" :- adopt("Mia",P,_).
#show adopt/3.
