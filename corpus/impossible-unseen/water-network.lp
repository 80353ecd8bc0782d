% Route water through pipes to meet the demand.
pipe(s,a,4).
pipe(s,b,2).
pipe(a,b,1).
pipe(a,t,1).
pipe(b,t,4).
inner(a;b).
demand(t,5).
{ flow(X,Y,0..C) } = 1 :- pipe(X,Y,C).
:- inner(N), #sum { F,in,X : flow(X,N,F); -F,out,Y : flow(N,Y,F) } != 0.
:- demand(N,D), #sum { F,X : flow(X,N,F) } < D.

#show flow/3.
