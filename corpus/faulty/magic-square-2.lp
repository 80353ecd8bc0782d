% 3x3 magic square
i(1..3). val(1..9).
1 {m(R,C,V) : val(V)} 1 :- i(R), i(C).
1 {m(R,C,V) : i(R), i(C)} 1 :- val(V).
% lines add up to 15
:- not #sum{V : m(R,C,V), i(C)} = 15.
:- not #sum{V : m(R,C,V), i(R)} = 15.
:- not #sum{V : m(I,I,V)} = 15.
:- not #sum{V : m(I,4-I,V)} = 15.
#show m/3.
