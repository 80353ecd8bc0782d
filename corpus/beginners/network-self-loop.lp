host(1..4).
cable(1,2).
cable(2,3).
cable(3,3).
cable(4,1).
1 { channel(H,1..3) } 1 :- host(H).
:- cable(G,H), channel(G,C), channel(H,C).
