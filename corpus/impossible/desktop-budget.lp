budget(600).
part(cpu,c1,180;cpu,c2,260).
part(board,b1,90;board,b2,150).
part(gpu,g1,240;gpu,g2,400).
part(ram,r1,60;ram,r2,110).
incompatible(c1,b1).
kind(K) :- part(K,_,_).
1 { buy(P) : part(K,P,_) } 1 :- kind(K).
:- incompatible(P,Q), buy(P), buy(Q).
:- budget(B), #sum { C,P : buy(P), part(_,P,C) } > B.
#show buy/1.
