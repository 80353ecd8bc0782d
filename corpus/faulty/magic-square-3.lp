% Fill a 3x3 square with 1..9 so that all lines add up to 15.
idx(1..3). num(1..9).
1 { cell(R,C,N) : num(N) } 1 :- idx(R), idx(C).
1 { cell(R,C,N) : idx(R), idx(C) } 1 :- num(N).
% Rows and columns
:- #sum { N : cell(R,C,N), idx(R) } != 15.
:- #sum { N : cell(R,C,N), idx(C) } != 15.
% Diagonals
:- #sum { N : cell(I,I,N) } != 15.
:- #sum { N : cell(I,4-I,N) } != 15.
#show cell/3.
