% knows/2 is given in one direction only
guest(a; b; c). knows(a,b; b,c).
2 { invited(G) : guest(G) }.
:- invited(G), invited(H), G != H, not knows(G,H).
