% Order the services that a boot target pulls in.
target(web).
after(web,database). after(web,network). after(database,storage).
after(storage,network). after(logger,storage). after(network,logger).
stage(1..6).
wanted(S) :- target(S).
wanted(D) :- wanted(S), after(S,D).
1 { starts(S,N) : stage(N) } 1 :- wanted(S).
:- after(S,D), starts(S,N), starts(D,M), N <= M.
#show starts/2.
