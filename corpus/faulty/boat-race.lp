% Three boats have different captains and finishing places.
boat("Gull";"Swift";"Tern").
captain("Moss";"Nash";"Orr").
place(1..3).
{result(B,C,P) : captain(C), place(P)} = 1 :- boat(B).
{C1=C2; P1=P2} = 0 :- result(B1,C1,P1), result(B2,C2,P2).
% Nash won.
P = 1 :- result(B,C,P), C = "Nash".
% Gull finished just after Orr's boat.
P1 = P2+1 :- result("Gull",_,P1), result(_,"Orr",P2).
#show result/3.
