boat(gull;tern;puffin;skua).
departs(540;570;600;630).
pier(north;south;east;west).
1 { leaves(B,T) : departs(T) } 1 :- boat(B).
1 { leaves(B,T) : boat(B) } 1 :- departs(T).
1 { from(B,P) : pier(P) } 1 :- boat(B).
1 { from(B,P) : boat(B) } 1 :- pier(P).
clue1 :- leaves(gull,A), leaves(tern,B), A = B+1.
clue2 :- from(B,north), leaves(B,540).
clue3 :- from(skua,east), leaves(skua,A), leaves(gull,B), A > B.
clue4 :- from(puffin,west).
solved :- clue1, clue2, clue3, clue4.
:- not solved.
#show leaves/2.
#show from/2.
