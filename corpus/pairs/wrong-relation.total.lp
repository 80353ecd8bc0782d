% this asks for an exact total
box(a,4; b,6; c,8). limit(11).
2 { load(B) : box(B,_) }.
mass(M) :- M = #sum { W,B : load(B), box(B,W) }.
:- mass(M), limit(L), M != L.
