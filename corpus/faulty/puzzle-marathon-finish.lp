% Four runners finished in different places, in different shirts.
runner("Gus";"Hana";"Ivo";"Jade").
shirt("red";"blue";"white";"green").
place(1..4).
{ result(R,S,P) : shirt(S), place(P) } = 1 :- runner(R).
{ S1=S2; P1=P2 } = 0 :- result(R1,S1,P1), result(R2,S2,P2), R1 != R2.
% Hana finished ahead of the runner in blue.
P1 > P2 :- result("Hana",_,P1), result(_,"blue",P2).
% The runner in blue was last.
P = 4 :- result(_,"blue",P).
% Gus finished right after the runner in red.
P1 = P2+1 :- result("Gus",_,P1), result(_,"red",P2).
% Ivo wore white and won.
:- not result("Ivo","white",1).
#show result/3.
