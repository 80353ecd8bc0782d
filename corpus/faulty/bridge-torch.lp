#const moves=5.
#const limit=17.
walker(a,1;b,2;c,5;d,10).
step(1..moves).
other(near,far;far,near).
side(W,near,T) :- walker(W,_), T = 0..moves.
torch(near,0).
1 { cross(W,T) : walker(W,_) } 2 :- step(T).
:- cross(W,T), torch(S,T-1), not side(W,S,T-1).
torch(O,T) :- torch(S,T-1), other(S,O), step(T).
side(W,S,T) :- cross(W,T), torch(S,T).
side(W,S,T) :- side(W,S,T-1), step(T), not cross(W,T).
slower(W,T) :- cross(W,T), cross(V,T), walker(W,X), walker(V,Y), X < Y.
:- #sum { X,T : cross(W,T), walker(W,X), not slower(W,T) } > limit.
:- walker(W,_), side(W,near,moves).
#show cross/2.
