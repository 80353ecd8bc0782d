% Three wines of different vintages come from different valleys.
wine("Merlot";"Riesling";"Syrah").
year("2010";"2012";"2014").
valley("Alder";"Brook";"Cedar").
{ bottle(W,Y,V) : year(Y), valley(V) } = 1 :- wine(W).
{ Y1=Y2; V1=V2 } = 0 :- bottle(W1,Y1,V1), bottle(W2,Y2,V2), W1 != W2.
% The Syrah is four years older than the wine from Brook.
clue1 :- bottle("Syrah",Y1,_), bottle(_,Y2,"Brook"), Y2 - Y1 = 4.
:- not clue1.
% The Merlot is from Cedar.
clue2 :- bottle("Merlot",_,"Cedar").
:- not clue2.
#show bottle/3.
