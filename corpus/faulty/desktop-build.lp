kind(cpu;board;psu;gpu).
part(c4,cpu,120).
part(c8,cpu,260).
part(b_mini,board,80).
part(b_full,board,140).
part(p400,psu,40).
part(p650,psu,70).
part(g1,gpu,200).
part(g2,gpu,380).
fits(c4,(b_mini;b_full)).
fits(c8,b_full).
1 { pick(P) : part(P,K,_) } 1 :- kind(K).
:- pick(C), fits(C,B), not pick(B).
:- pick(g2), pick(p400).
:- not pick(g_2).
:- #sum { E,P : pick(P), part(P,_,E) } > 750.
#show pick/1.
