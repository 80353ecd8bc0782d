% Choose one part of each kind so that the computer works and costs at most 600.
part(cpu,c1,200). part(cpu,c2,320). part(board,b1,90). part(board,b2,150). part(psu,p1,50). part(psu,p2,90).
socket(c1,am4). socket(c2,lga). socket(b1,lga). socket(b2,am4).
draws(c1,350). draws(c2,500). supplies(p1,400). supplies(p2,650).
kind(K) :- part(K,_,_).
1 { use(K,P) : part(K,P,_) } 1 :- kind(K).
:- use(cpu,C), use(board,B), socket(C,S), socket(B,T), S != T.
:- use(cpu,C), use(psu,P), draws(C,W), supplies(P,V), W > V.
total(T) :- T = #sum { X,P : use(K,P), part(K,P,X) }.
:- total(T), T <= 600.
#show use/2.
