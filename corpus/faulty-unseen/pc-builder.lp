% Configure a computer from compatible parts.
part(cpu,c1;cpu,c2;board,b1;board,b2;ram,r1;ram,r2).
price(c1,200;c2,150;b1,90;b2,120;r1,40;r2,70).
fits(c1,b1;c2,b2).
takes(b1,r1;b2,r1;b2,r2).
kind(K) :- part(K,_).
1 { pick(K,P) : part(K,P) } 1 :- kind(K).
:- pick(cpu,C), pick(board,B), not fits(B,C).
:- pick(ram,R), pick(board,B), not takes(B,R).
:- #sum { X,P : pick(_,P), price(P,X) } > 330.

#show pick/2.
