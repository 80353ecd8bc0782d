region(north;south;east;west;centre).
border(north,east).
border(east,south).
border(south,west).
border(west,north).
border(centre,R) :- region(R), R != centre.
paint(R,(red;green;blue)) :- region(R).
:- border(A,B), paint(A,C), paint(B,C).
:- not paint(centre,blue).
#show paint/2.
