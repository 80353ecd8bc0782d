staff(ola;pat;rex;sam).
skill(laser;chem;aid).
has(ola,laser;pat,chem;rex,aid;sam,chem;sam,aid).
night(1..2).
2 { duty(P,N) : staff(P) } 2 :- night(N).
needs(1,laser;1,aid;2,chem;2,aid).
:- needs(N,S), duty(P,N), not has(P,S).
:- duty(P,1), duty(P,2).
#show duty/2.
