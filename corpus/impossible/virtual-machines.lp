% Place virtual machines on hosts, with replicas kept apart.
ram(h1,32). ram(h2,8).
vm(db1,12). vm(db2,12). vm(web1,4). vm(web2,4).
replica(db1,db). replica(db2,db). replica(web1,web). replica(web2,web).
host(H) :- ram(H,_).
{ runs(V,H) : host(H) } = 1 :- vm(V,_).
used(H,U) :- host(H), U = #sum { M,V : runs(V,H), vm(V,M) }.
:- used(H,U), ram(H,R), U > R.
:- host(H), replica(_,S), 2 { runs(V,H) : replica(V,S) }.
#show runs/2.
