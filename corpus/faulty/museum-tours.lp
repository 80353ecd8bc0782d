% Three guides lead tours of different wings at different hours.
guide("Quin";"Rosa";"Sam").
wing("Egypt";"Asia";"Modern").
hour(1..3).
{ tour(G,W,H) : wing(W), hour(H) } = 1 :- guide(G).
{ W1=W2; H1=H2 } = 0 :- tour(G1,W1,H1), tour(G2,W2,H2), G1 != G2.
% 1. Rosa's tour is later than the Egypt tour.
H1 > H2 :- tour("Rosa",W,H1), tour(G,"Egypt",H2).
% 2. The 1 o'clock tour is led by Sam or visits the Asia wing, not both.
{ G="Sam"; W="Asia" } = 1 :- tour(G,W,H).
% 3. Quin does not show the Modern wing.
W != "Modern" :- tour("Quin",W,H).
#show tour/3.
