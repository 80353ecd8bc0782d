% Three pupils showed different projects and got different scores.
pupil("Sam";"Tess";"Uma").
project("volcano";"robot";"prism").
score(70;80;90).
{ entry(N,P,S) : project(P), score(S) } = 1 :- pupil(N).
{ P1=P2; S1=S2 } = 0 :- entry(N1,P1,S1), entry(N2,P2,S2), N1 != N2.
% Of Sam and Tess, one built the robot and the other scored 70.
{ N = "Sam"; N = "Tess" } = 1 :- entry(N,"robot",S).
{ N = "Sam"; N = "Tess" } = 1 :- entry(N,P,S).
S != 70 :- entry(_,"robot",S).
% Uma showed the prism.
P = prism :- entry("Uma",P,_).
% Tess scored 90.
S = 90 :- entry("Tess",_,S).
#show entry/3.
