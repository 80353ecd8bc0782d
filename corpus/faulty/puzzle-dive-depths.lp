% Four divers went to depths of 10, 20, 30 and 40 metres and saw different animals.
diver("Hal";"Ines";"Joel";"Kira").
depth(10;20;30).
animal("eel";"ray";"seal";"squid").
{ dive(D,M,A) : depth(M), animal(A) } = 1 :- diver(D).
{ M1=M2; A1=A2 } = 0 :- dive(D1,M1,A1), dive(D2,M2,A2), D1 != D2.
% Ines went 20 metres deeper than whoever saw the ray.
M1 = M2+20 :- dive("Ines",M1,_), dive(_,M2,"ray").
% The seal was seen at 10 metres, by Hal.
:- not dive("Hal",10,"seal").
% Joel saw the eel.
A = "eel" :- dive("Joel",_,A).
#show dive/3.
