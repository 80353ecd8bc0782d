% Connect all offices by cables without running out of ports.
ports(hub,2). ports(lab,2). ports(shop,1). ports(depot,2). ports(annex,1).
duct(hub,lab). duct(hub,shop). duct(hub,depot). duct(depot,annex).
root(hub).
{ cable(A,B) : duct(A,B) }.
link(A,B) :- cable(A,B).
link(B,A) :- cable(A,B).
online(A) :- root(A).
online(B) :- online(A), link(A,B).
:- ports(A,_), not online(A).
:- ports(A,N), #count { B : link(A,B) } > N.
#show cable/2.
