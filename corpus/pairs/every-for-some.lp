% this demands served(D,E) for every E
dish(soup; stew; pie). evening(mon; tue; wed; thu).
1 { served(D,E) : dish(D) } 1 :- evening(E).
:- dish(D), evening(E), not served(D,E).
