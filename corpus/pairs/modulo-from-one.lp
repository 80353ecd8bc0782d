% yields 0, but H starts at 1
hour(1..4).
after(H,(H+1)\4) :- hour(H).
:- after(_,H), not hour(H).
