box(books,7;plates,5;linen,3;tools,6;toys,2;lamps,4).
van(v1;v2;v3).
limit(10).
fragile(plates;lamps).
heavy(B) :- box(B,W), W >= 7.
{ load(B,V) : van(V) } = 1 :- box(B,_).
mass(V,M) :- van(V), M = #sum { W,B : load(B,V), box(B,W) }.
ok(V) :- mass(V,M), limit(L), M = L.
:- van(V), not ok(V).
:- load(A,V), load(B,V), fragile(A), heavy(B).
#show load/2.
