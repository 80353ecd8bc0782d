% Three readers returned different books on different days.
reader("Yan";"Zoe";"Abe").
book("Atlas";"Novel";"Poems").
day("Wednesday",3). day("Thursday",4). day("Friday",5).
{ returned(R,B,D) : book(B), day(D,_) } = 1 :- reader(R).
{ B1=B2; D1=D2 } = 0 :- returned(R1,B1,D1), returned(R2,B2,D2), R1 != R2.
% The atlas came back on Wednesday.
D = "Wednesday" :- returned(_,"Atlas",D).
% Zoe came later than the reader of the atlas.
D1 > D2 :- returned("Zoe",_,D1), returned(_,"Atlas",D2).
% Yan came earlier than the reader of the poems.
D1 < D2 :- returned("Yan",_,D1), returned(_,"Poems",D2).
% Abe returned the novel.
B = "Novel" :- returned("Abe",B,_).
#show returned/3.
