host(h1,16).
host(h2,16).
host(h3,8).
vm(web1,4).
vm(web2,4).
vm(db,12).
vm(cache,6144).
vm(batch,8).
apart(web1,web2).
runsOn(V,H) : host(H,_) :- vm(V,_).
usedRam(H,U) :- host(H,_), U = #sum{ R,V : vm(V,R), runsOn(V,_) }.
:- usedRam(H,U), host(H,Cap), U > Cap.
:- apart(A,B), runsOn(A,H), runsOn(B,H).
#show runsOn/2.
