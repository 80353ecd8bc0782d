% Four regions that all border each other, and one colour too few.
colour(red; green; blue).
border(north, east). border(north, south). border(north, west).
border(east, south). border(east, west). border(south, west).
region(R) :- border(R, _).
region(R) :- border(_, R).

1 { paint(R, C) : colour(C) } 1 :- region(R).
:- border(A, B), paint(A, C), paint(B, C).

#show paint/2.
