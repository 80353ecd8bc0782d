% Three friends picked films of different genres and lengths.
friend("Dee";"Eli";"Flo").
genre("comedy";"horror";"western").
length(90;105;120).
{ pick(F,G,L) : genre(G), length(L) } = 1 :- friend(F).
{ G1=G2; L1=L2 } = 0 :- pick(F1,G1,L1), pick(F2,G2,L2), F1 != F2.
% 1. Of the comedy and the western, one was Dee's and the other ran 120 minutes.
{ F="Dee"; L=120 } = 2 :- pick(F,"comedy",L).
{ F="Dee"; L=120 } = 2 :- pick(F,"western",L).
% 2. Eli's film ran 15 minutes less than the comedy.
L1 = L2-15 :- pick("Eli",_,L1), pick(_,"comedy",L2).
#show pick/3.
