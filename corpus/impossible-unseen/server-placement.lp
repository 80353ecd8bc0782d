% Place services on hosts with enough memory; replicas stay apart.
host(h1,16).
host(h2,4).
service(db1,6).
service(db2,6).
service(web,2).
apart(db1,db2).
{ run(S,H) : host(H,_) } = 1 :- service(S,_).
:- host(H,M), #sum { N,S : run(S,H), service(S,N) } > M.
:- apart(A,B), run(A,H), run(B,H).

#show run/2.
