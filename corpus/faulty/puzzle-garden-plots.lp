% Three gardeners grow different crops on different plots.
gardener("Pia";"Quin";"Rolf").
crop("Beans";"Kale";"Leeks").
plot(1..3).
{ grows(G,C,P) : crop(C), plot(P) } = 1 :- gardener(G).
{ C1=C2; P1=P2 } = 0 :- grows(G1,C1,P1), grows(G2,C2,P2), G1 < G2.
% Plot 2 has the kale.
C = "kale" :- grows(G,C,P), P = 2.
% Pia's plot has a higher number than that of the beans.
P1 > P2 :- grows("Pia",_,P1), grows(_,"Beans",P2).
% Rolf grows leeks.
C = "Leeks" :- grows(G,C,P), G = "Rolf".
#show grows/3.
