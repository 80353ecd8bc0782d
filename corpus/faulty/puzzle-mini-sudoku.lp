% A 4 by 4 sudoku with 2 by 2 boxes.
idx(1..4).
given(1,1,1). given(2,3,1). given(3,2,4). given(4,4,2).
{ cell(R,C,N) : idx(N) } = 1 :- idx(R), idx(C).
:- given(R,C,N), not cell(R,C,N).
N1 != N2 :- cell(R,C1,N1), cell(R,C2,N2), C1 != C2.
N1 != N2 :- cell(R1,C,N1), cell(R2,C,N2), R1 != R2.
box(R,C,R/2*2+C/3) :- idx(R), idx(C).
{ cell(R,C,N) : box(R,C,B) } = 1 :- idx(N), B = 0..3.
#show cell/3.
