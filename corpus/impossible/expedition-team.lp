% Pick a team of the given size that has every required skill.
skill(p1,medicine). skill(p1,cooking). skill(p2,navigation). skill(p2,climbing).
skill(p3,climbing). skill(p4,navigation). skill(p4,cooking).
required(medicine;navigation;climbing).
feud(p1,p2).
size(2).
N { member(P) : skill(P,_) } N :- size(N).
:- required(S), not member(P) : skill(P,S).
:- feud(P,Q), member(P), member(Q).
#show member/1.
