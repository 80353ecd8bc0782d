% Book a room and an hour for each meeting before closing time.
meeting(m1,4). meeting(m2,9). meeting(m3,6).
room(small,5). room(large,10).
hour(9..closing).
fits(M,R) :- meeting(M,N), room(R,C), N <= C.

1 { book(M,R,H) : fits(M,R), hour(H) } 1 :- meeting(M,_).
:- book(M,R,H), book(N,R,H), M != N.
:- book(m1,_,H), book(m2,_,G), H >= G.
#show book/3.
