city(depot;mill;farm;school;quay).
road(depot,mill,4).
road(mill,farm,3).
road(farm,school,6).
road(school,quay,2).
road(quay,depot,5).
road(mill,school,7).
road(depot,farm,8).
link(X,Y,D) :- road(X,Y,D).
link(Y,X,D) :- road(X,Y,D).
{ go(X,Y) : link(X,Y,_) } = 1 :- city(X).
{ go(X,Y) : link(X,Y,_) } = 1 :- city(Y).
visited(Y) :- visited(X), go(X,Y).
:- city(C), not visited(C).
:- #sum { D,X,Y : go(X,Y), link(X,Y,D) } > 24.
#show go/2.
