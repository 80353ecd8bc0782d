% Fill a Latin square of order 3.
row(1..3).
col(1..3).
1 { cell(R,C,1..3) } 1 :- row(R), col(C).
:- cell(R,C,V), cell(R,D,V), C < D.
:- cell(R,C,V), cell(S,C,V), R < S.
% given cells
cell(1,1,2).
% the centre is 1 or 3
cell(2,2,(1;3)).
#show cell/3.
