% Three gardeners planted different trees in different years.
gardener(eli;fay;gus).
tree(ash;elm;oak).
year(2001..2003).
{ planted(G,T,Y) : tree(T), year(Y) } = 1 :- gardener(G).
{ T1=T2; Y1=Y2 } = 0 :- planted(G1,T1,Y1), planted(G2,T2,Y2), G1 != G2.
% Fay planted in 2001.
Y = "2001" :- planted(fay,_,Y).
% The oak was planted a year after Fay's tree.
Y2 = Y1+1 :- planted(_,oak,Y1), planted(fay,_,Y2).
% Gus planted the elm.
T = elm :- planted(gus,T,_).
#show planted/3.
