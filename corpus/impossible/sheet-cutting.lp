% Cut rectangular pieces from a sheet without rotating them.
sheet(5,4).
piece(door,3,3).
piece(lid,3,2).
piece(strip,1,2).
1 { corner(P,X,Y) : X = 0..SW-W, Y = 0..SH-H } 1 :- piece(P,W,H), sheet(SW,SH).
covers(P,X..X+W-1,Y..Y+H-1) :- corner(P,X,Y), piece(P,W,H).
:- covers(P,X,Y), covers(Q,X,Y), P < Q.

#show corner/3.
