% this must hold for every lives(N,P,F)
name(ann; bo). pet(cat; dog). floor(1; 2).
1 { lives(N,P,F) : pet(P), floor(F) } 1 :- name(N).
{ P1 = P2; F1 = F2 } = 0 :- lives(N1,P1,F1), lives(N2,P2,F2), N1 != N2.
P = cat :- lives(N,P,F).
