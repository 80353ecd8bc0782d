walker(a,1;b,2;c,5;d,8).
trip(1..5).
other(near,far;far,near).
side(W,near,0) :- walker(W,_).
2 { cross(W,T) : walker(W,_) } 2 :- trip(T).
torch(B,T) :- torch(A,T-1), other(A,B), trip(T).
:- cross(W,T), side(W,S,T-1), not torch(S,T-1).
side(W,B,T) :- cross(W,T), side(W,A,T-1), other(A,B).
side(W,A,T) :- side(W,A,T-1), trip(T), not cross(W,T).
slower(W,T) :- cross(W,T), cross(V,T), walker(W,X), walker(V,Y), X < Y.
:- #sum { M,T : cross(W,T), not slower(W,T), walker(W,M) } > 15.
:- walker(W,_), not side(W,far,5).
#show cross/2.
