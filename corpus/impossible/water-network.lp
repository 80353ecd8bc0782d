% Route whole units of water from the spring to the town.
pipe(spring,a,4). pipe(spring,b,4). pipe(a,b,2).
pipe(a,town,3). pipe(b,town,3).
junction(a;b).
demand(town,7).
{ flow(X,Y,0..C) } = 1 :- pipe(X,Y,C).
inflow(N,S) :- pipe(_,N,_), S = #sum { F,X : flow(X,N,F) }.
outflow(N,S) :- junction(N), S = #sum { F,Y : flow(N,Y,F) }.
:- junction(N), inflow(N,S), not outflow(N,S).
:- demand(N,D), inflow(N,S), S < D.
#show flow/3.
