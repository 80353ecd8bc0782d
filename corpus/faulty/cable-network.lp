site(hq;lab;shop;mill;port).
cable(hq,lab,3;hq,shop,4;lab,shop,2;shop,mill,5;lab,port,6;mill,port,2).
root(hq).
{ lay(X,Y) } :- cable(X,Y,_).
joined(X,Y) :- lay(X,Y).
joined(Y,X) :- lay(X,Y).
online(x) :- root(x).
online(y) :- online(x), joined(x,y).
:- site(S), not online(S).
:- #sum { C,X,Y : lay(X,Y), cable(X,Y,C) } > 13.
#show lay/2.
