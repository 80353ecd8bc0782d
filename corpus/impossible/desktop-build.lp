% Choose one part of each kind for a desktop computer.
part(cpu,cpu1). part(cpu,cpu2). part(board,board1). part(board,board2).
socket(cpu1,s1). socket(cpu2,s2). socket(board1,s1). socket(board2,s2).
price(cpu1,150). price(cpu2,300). price(board1,220). price(board2,90).
budget(350).
kind(K) :- part(K,_).
{ pick(P) : part(K,P) } = 1 :- kind(K).
:- pick(P), pick(Q), socket(P,S), socket(Q,R), S != R.
:- budget(B), #sum { C,P : pick(P), price(P,C) } > B.
#show pick/1.
