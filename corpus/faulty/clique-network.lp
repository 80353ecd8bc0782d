% Select at least n computers that are pairwise linked.
size(3).
pc(p1;p2;p3;p4;p5).
cable(p1,p2). cable(p2,p4). cable(p4,p1). cable(p3,p4). cable(p3,p5).
linked(A,B) :- cable(A,B).
linked(A,B) :- cable(B,A).
sel(A) ; unsel(A) :- pc(A).
apart(A,B) :- pc(A), pc(B), A != B, not linked(A,B).
:- sel(A), sel(B), apart(A,B).
enough :- size(N), pc(A), #count { A : sel(A) } >= N.
:- not enough.
#show sel/1.
