% Futoshiki: 1 to 3 once in each row and column, obeying the signs.
index(1..3).
less(1,1,1,2). less(1,2,1,3). less(3,1,2,1).
{ cell(R,C,V) : index(V) } = 1 :- index(R), index(C).
% Rows
V1 = V2 :- cell(R,C1,V1), cell(R,C2,V2), C1 != C2.
% Columns
V1 = V2 :- cell(R1,C,V1), cell(R2,C,V2), R1 != R2.
% Signs
V1 < V2 :- less(A,B,C,D), cell(A,B,V1), cell(C,D,V2).
#show cell/3.
