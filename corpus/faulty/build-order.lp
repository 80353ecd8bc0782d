task(fetch;config;compile;docs;test;ship).
dep(config,fetch;compile,config;docs,config;test,compile;ship,test;ship,docs).
slot(1..5).
1 { run(T,S) : slot(S) } 1 :- task(T).
done(T,S) :- run(T,R), slot(S), R < S.
ready(T,S) :- task(T), slot(S), done(D,S), dep(T,D).
:- run(T,S), not ready(T,S).
:- slot(S), #count { T : run(T,S) } > 2.
#show run/2.
