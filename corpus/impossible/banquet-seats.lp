guest(al;bo;cy;di;ed;flo).
table(t1,3;t2,3).
with(al,bo).
with(bo,cy).
with(di,ed).
apart(cy,di).
apart(flo,ed).
1 { seated(G,T) : table(T,_) } 1 :- guest(G).
:- table(T,N), N+1 { seated(G,T) : guest(G) }.
:- with(A,B), seated(A,T), not seated(B,T).
:- apart(A,B), seated(A,T), seated(B,T).
